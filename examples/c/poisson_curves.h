/* Reads the curves of a table that poisson_tables.h has opened: surfaces, weighted bins and the significance.
 *
 *   ptab_surface fc;
 *   ptab_find_surface(&table, "feldman-cousins", 0.1, &fc);   // once; any of the eighteen methods
 *   ptab_surface_interval(&fc, n, b, &lower, &upper);         // any thread, no allocation
 *
 * Finding curves checks their checksum and their whole index, so no lookup can read outside the file.
 */
#ifndef POISSON_CURVES_H
#define POISSON_CURVES_H

#include "poisson_tables.h"

typedef struct {
  const unsigned char *column;
  const unsigned char *headings;
  uint64_t last_count;
  double reach;
} ptab_curves_;

typedef struct {
  ptab_curves_ curves;
  ptab_column shifted; /* Serves instead if the method subtracts the background. */
} ptab_surface;

typedef struct {
  ptab_curves_ curves;
} ptab_weighted;

typedef struct {
  ptab_curves_ curves;
} ptab_significance;

static inline int64_t ptab_bits_(double value) {
  int64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static inline int64_t ptab_cell_(const unsigned char *heading, double x) {
  double distance = x - ptab_f64_(heading), bias = ptab_f64_(heading + 8);
  int64_t steps = (ptab_bits_(fabs(distance) + bias) - ptab_bits_(bias)) >> ptab_u32_(heading + 16);
  return signbit(distance) ? -1 - steps : steps;
}

static inline uint32_t ptab_u16_(const unsigned char *at) { return at[0] | (uint32_t)at[1] << 8; }

/* Checks one curve, which must lie between *free_from and `end`, and moves *free_from past it. */
static inline int ptab_sound_curve_(const ptab_curves_ *curves, const unsigned char *heading, uint64_t *free_from,
                                    uint64_t end) {
  double pivot = ptab_f64_(heading), bias = ptab_f64_(heading + 8), reach = curves->reach, before = 0;
  uint64_t shift = ptab_u32_(heading + 16), start = ptab_u32_(heading + 20);
  uint64_t pieces = ptab_u32_(heading + 24), cells = ptab_u32_(heading + 28);
  if (!(pivot >= 0 && pivot <= reach && bias > 0 && bias <= DBL_MAX) || shift < 1 || shift > 63 || pieces == 0 ||
      start < *free_from || start % 8 != 0 || start + 104 * pieces + 2 * cells > end) {
    return 0;
  }
  int64_t cell = ptab_cell_(heading, 0);
  if ((uint64_t)ptab_cell_(heading, reach) - (uint64_t)cell + 1 != cells) return 0;
  const unsigned char *limits = curves->column + start + 96 * pieces, *number = limits + 8 * pieces;
  for (uint64_t piece = 0; piece < pieces; piece++) {
    double limit = ptab_f64_(limits + 8 * piece);
    if (piece == pieces - 1 ? limit != HUGE_VAL : !(limit > before && limit <= reach)) return 0;
    for (int64_t last = ptab_cell_(heading, fmin(limit, reach)); cell <= last; cell++, number += 2) {
      if (ptab_u16_(number) != piece) return 0;
    }
    before = limit;
  }
  *free_from = start + 104 * pieces + 2 * cells;
  return 1;
}

static inline ptab_status ptab_find_curves_(const ptab_table *table, const char *method, double alpha, uint32_t kind,
                                            ptab_curves_ *curves) {
  for (uint32_t i = 0; i < table->entries; i++) {
    const unsigned char *entry = ptab_entry_(table, i);
    if (ptab_u32_(entry + 64) != kind || strncmp((const char *)entry, method, 24) != 0 ||
        ptab_f64_(entry + 24) != alpha) {
      continue;
    }
    uint64_t last = ptab_u64_(entry + 56), offset = ptab_u64_(entry + 72), length = ptab_u64_(entry + 80);
    uint64_t count = kind == 4 ? 2 * (last + 1) : kind == 5 ? 3 : last + 2, free_from = 0;
    double reach = ptab_f64_(entry + 48);
    if (!(reach > 0 && reach <= DBL_MAX) || (kind == 5 && reach != 1) || last >> 40 || offset % 64 != 0 ||
        length % 64 != 0 || offset > table->length || length > table->length - offset || 32 * count > length ||
        ptab_crc_(ptab_crc_(0, entry, 68), table->bytes + offset, length) != ptab_u32_(entry + 68)) {
      return PTAB_DAMAGED;
    }
    ptab_curves_ found = {table->bytes + offset, table->bytes + offset + length - 32 * count, last, reach};
    for (uint64_t curve = 0; curve < count; curve++) {
      if (!ptab_sound_curve_(&found, found.headings + 32 * curve, &free_from, length - 32 * count)) return PTAB_DAMAGED;
    }
    *curves = found;
    return PTAB_OK;
  }
  return PTAB_NO_COLUMN;
}

/* Returns a curve's value at an x from +0 to the reach. */
static inline double ptab_curve_(const ptab_curves_ *curves, uint64_t curve, double x) {
  const unsigned char *heading = curves->headings + 32 * curve, *body = curves->column + ptab_u32_(heading + 20);
  uint64_t pieces = ptab_u32_(heading + 24);
  uint64_t piece = ptab_u16_(body + 104 * pieces + 2 * (ptab_cell_(heading, x) - ptab_cell_(heading, 0)));
  while (ptab_f64_(body + 96 * pieces + 8 * piece) <= x) piece++;
  const unsigned char *p = body + 96 * piece;
  double t = x - ptab_f64_(p), sum = ptab_f64_(p + 88);
  for (int i = 10; i >= 2; i--) sum = sum * t + ptab_f64_(p + 8 * i);
  return sum + ptab_f64_(p + 8);
}

/* Resolves any method, for lookups at any background. Write alpha as for ptab_find. */
static inline ptab_status ptab_find_surface(const ptab_table *table, const char *method, double alpha,
                                            ptab_surface *surface) {
  memset(surface, 0, sizeof *surface);
  ptab_status status = ptab_find_curves_(table, method, alpha, 4, &surface->curves);
  /* No column of one background has this one, so only a column that subtracts it can match. */
  return status == PTAB_NO_COLUMN ? ptab_find(table, method, alpha, -1, &surface->shifted) : status;
}

/* Gives the interval for the signal. */
static inline ptab_status ptab_surface_interval(const ptab_surface *surface, int64_t count, double background,
                                                double *lower, double *upper) {
  const ptab_curves_ *curves = &surface->curves;
  if (!curves->column) return ptab_interval(&surface->shifted, count, background, lower, upper);
  if ((uint64_t)count > curves->last_count) return PTAB_BAD_COUNT;
  if (!(background >= 0 && background <= curves->reach)) return PTAB_BAD_BACKGROUND;
  double low = ptab_curve_(curves, 2 * (uint64_t)count, fabs(background));
  double high = ptab_curve_(curves, 2 * (uint64_t)count + 1, fabs(background));
  *lower = low > 0 ? low : 0;
  *upper = high > 0 ? high : 0;
  return PTAB_OK;
}

/* Resolves the approximate intervals of weighted bins at a level. */
static inline ptab_status ptab_find_weighted(const ptab_table *table, double alpha, ptab_weighted *weighted) {
  return ptab_find_curves_(table, "garwood", alpha, 5, &weighted->curves);
}

/* Gives the distances of the ends from sumw. An empty bin gets the bars of the count 0, times empty_weight. */
static inline ptab_status ptab_weighted_bars(const ptab_weighted *weighted, double sumw, double sumw2,
                                             double empty_weight, double *down, double *up) {
  if (!(fabs(sumw) <= DBL_MAX && sumw2 >= 0 && sumw2 <= DBL_MAX && empty_weight > 0 && empty_weight <= DBL_MAX) ||
      (sumw2 == 0 && sumw != 0)) {
    return PTAB_BAD_WEIGHTS;
  }
  const ptab_curves_ *curves = &weighted->curves;
  double s = sqrt(sumw2), *bars[2] = {down, up};
  for (uint64_t side = 0; side < 2; side++) {
    if (s == 0) {
      *bars[side] = side ? empty_weight * ptab_curve_(curves, 2, 0) : 0;
    } else if (s <= sumw) {
      *bars[side] = s * ptab_curve_(curves, side, s / sumw);
    } else {
      double z = ptab_curve_(curves, side, 0);
      *bars[side] = sumw <= 0 ? s * z : (s - sumw) * z + sumw * ptab_curve_(curves, side, 1);
    }
  }
  return PTAB_OK;
}

/* Resolves the significance. */
static inline ptab_status ptab_find_significance(const ptab_table *table, ptab_significance *significance) {
  return ptab_find_curves_(table, "significance", 0, 6, &significance->curves);
}

/* Gives the signed significance of a count against its expected mean. */
static inline ptab_status ptab_z(const ptab_significance *significance, int64_t count, double mean, double *z) {
  if ((uint64_t)count > UINT64_C(1) << 53) return PTAB_BAD_COUNT;
  if (!(mean >= 0 && mean <= DBL_MAX)) return PTAB_BAD_BACKGROUND;
  if (mean == 0) {
    *z = count ? HUGE_VAL : 0;
    return PTAB_OK;
  }
  const ptab_curves_ *curves = &significance->curves;
  double n = (double)count, deficit = n <= mean, a = n + deficit, gap = (n - mean) + deficit, v = gap / (a + mean);
  double log_ratio = mean < 1e-270 ? log(a) - log(mean) : log(a / mean);
  double deviance = fabs(v) < 1.0 / 4096 ? v * (gap + a * v * v * (2.0 / 3)) : a * log_ratio - gap;
  double w = copysign(sqrt(deviance) * sqrt(2.0), gap);
  uint64_t last = curves->last_count;
  double scale = a <= (double)last ? 1 : 1 / sqrt(a), x = fmin(fmax(512 - w * scale, 0), curves->reach);
  if (a <= (double)last) {
    w += ptab_curve_(curves, (uint64_t)a - 1, x);
  } else {
    w += (ptab_curve_(curves, last, x) + ptab_curve_(curves, last + 1, x) * (scale * scale)) * scale;
  }
  *z = (w < 0) == (deficit == 1) ? w : 0;
  return PTAB_OK;
}

#endif
