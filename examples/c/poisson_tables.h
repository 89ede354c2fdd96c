/* Reads poisson-tables files, format version 1, from C99 or C++ on a little-endian POSIX system. Link with -lm.
 *
 *   ptab_table table;
 *   ptab_column garwood;
 *   double lower, upper;
 *   ptab_open(&table, "bars.ptab");
 *   ptab_find(&table, "garwood", ptab_sigma(&table, 1), 0, &garwood);   // once
 *   ptab_interval(&garwood, n, b, &lower, &upper);                      // any thread, no allocation
 *   ptab_close(&table);
 *
 * Check every status: only PTAB_OK sets a result. For the Java library's very bits past the table, compile with
 * -ffp-contract=off and without -ffast-math. poisson_curves.h adds surfaces, weighted bins and the significance.
 */
#ifndef POISSON_TABLES_H
#define POISSON_TABLES_H

#include <fcntl.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "poisson_tables.h needs a little-endian machine"
#endif

typedef enum {
  PTAB_OK,
  PTAB_UNREADABLE,
  PTAB_NOT_A_TABLE,
  PTAB_NEWER_VERSION,
  PTAB_DAMAGED,
  PTAB_NO_COLUMN,
  PTAB_BAD_COUNT,
  PTAB_BAD_BACKGROUND,
  PTAB_BAD_WEIGHTS
} ptab_status;

typedef struct {
  const unsigned char *bytes;
  uint64_t length;
  uint32_t entries;
} ptab_table;

typedef struct {
  const double *pairs;
  const double *series; /* Null if the column has none. */
  uint64_t last_count;
  double background;
  int keyed; /* Whether it serves only its own background. */
  int cut;
} ptab_column;

static inline const char *ptab_message(ptab_status status) {
  static const char *const messages[] = {"ok",
                                         "the file cannot be read or mapped",
                                         "the file is not a table",
                                         "the table has a newer format version",
                                         "the table is damaged",
                                         "the table lacks this method, level or background",
                                         "the count is negative or past the table",
                                         "the background or mean is negative, not finite, or not held",
                                         "no weights have these sums, or the empty weight is not above 0"};
  return messages[status];
}

static inline uint32_t ptab_u32_(const unsigned char *at) {
  uint32_t value;
  memcpy(&value, at, sizeof value);
  return value;
}

static inline uint64_t ptab_u64_(const unsigned char *at) {
  uint64_t value;
  memcpy(&value, at, sizeof value);
  return value;
}

static inline double ptab_f64_(const unsigned char *at) {
  double value;
  memcpy(&value, at, sizeof value);
  return value;
}

static inline uint64_t ptab_padded_(uint64_t length) { return (length + 63) / 64 * 64; }

static inline const unsigned char *ptab_entry_(const ptab_table *table, uint32_t index) {
  return table->bytes + 64 + 96 * (uint64_t)index;
}

/* Continues the CRC-32C `crc`, which is 0 at first. */
static inline uint32_t ptab_crc_(uint32_t crc, const unsigned char *bytes, uint64_t length) {
  uint32_t steps[256];
  for (uint32_t i = 0; i < 256; i++) {
    steps[i] = i;
    for (int bit = 0; bit < 8; bit++) steps[i] = (steps[i] >> 1) ^ (steps[i] & 1 ? 0x82F63B78u : 0);
  }
  crc = ~crc;
  for (uint64_t i = 0; i < length; i++) crc = (crc >> 8) ^ steps[(crc ^ bytes[i]) & 255];
  return ~crc;
}

static inline ptab_status ptab_check_(ptab_table *table) {
  const unsigned char *header = table->bytes;
  if (memcmp(header, "\x89PTAB\r\n\x1a", 8) != 0) return PTAB_NOT_A_TABLE;
  if (table->length < 64 || ptab_crc_(0, header, 60) != ptab_u32_(header + 60)) return PTAB_DAMAGED;
  if (ptab_u32_(header + 8) != 1) return PTAB_NEWER_VERSION;
  table->entries = ptab_u32_(header + 12);
  uint64_t directory = ptab_padded_(96 * (uint64_t)table->entries);
  if (ptab_u64_(header + 16) != table->length || directory > table->length - 64) return PTAB_DAMAGED;
  return ptab_crc_(0, header + 64, directory) == ptab_u32_(header + 24) ? PTAB_OK : PTAB_DAMAGED;
}

/* Unmaps the table. Its columns must not be used after this. */
static inline void ptab_close(ptab_table *table) {
  if (table->bytes) munmap((void *)table->bytes, (size_t)table->length);
  memset(table, 0, sizeof *table);
}

/* Maps a table, and checks its header and directory. */
static inline ptab_status ptab_open(ptab_table *table, const char *path) {
  memset(table, 0, sizeof *table);
  int file = open(path, O_RDONLY | O_NONBLOCK);
  if (file < 0) return PTAB_UNREADABLE;
  struct stat facts;
  if (fstat(file, &facts) != 0 || !S_ISREG(facts.st_mode) || facts.st_size < 8) {
    close(file);
    return PTAB_NOT_A_TABLE;
  }
  void *bytes = mmap(NULL, (size_t)facts.st_size, PROT_READ, MAP_SHARED, file, 0);
  close(file);
  if (bytes == MAP_FAILED) return PTAB_UNREADABLE;
  table->bytes = (const unsigned char *)bytes;
  table->length = (uint64_t)facts.st_size;
  ptab_status status = ptab_check_(table);
  if (status != PTAB_OK) ptab_close(table);
  return status;
}

/* Returns the alpha of a level that the table was given as k sigma, or else -1, which matches no column. */
static inline double ptab_sigma(const ptab_table *table, double k) {
  for (uint32_t i = 0; i < table->entries && k > 0; i++) {
    if (ptab_f64_(ptab_entry_(table, i) + 40) == k) return ptab_f64_(ptab_entry_(table, i) + 24);
  }
  return -1;
}

/* Resolves a column and checks its checksum. Write alpha as a literal: 0.1, never 1 - 0.9. The background matters only
 * to the methods that do not subtract it. */
static inline ptab_status ptab_find(const ptab_table *table, const char *method, double alpha, double background,
                                    ptab_column *column) {
  int cut = strcmp(method, "cut-likelihood-ratio") == 0;
  for (uint32_t i = 0; i < table->entries; i++) {
    const unsigned char *entry = ptab_entry_(table, i);
    uint32_t kind = ptab_u32_(entry + 64);
    if (kind < 1 || kind > 3 || strncmp((const char *)entry, cut ? "likelihood-ratio" : method, 24) != 0 ||
        ptab_f64_(entry + 24) != alpha || (kind == 3 && ptab_f64_(entry + 32) != background)) {
      continue;
    }
    uint64_t last = ptab_u64_(entry + 56), offset = ptab_u64_(entry + 72), length = ptab_u64_(entry + 80);
    uint64_t series = kind == 2 ? 192 : 0;
    if (ptab_u64_(entry + 48) != 0 || last >> 40 || (kind == 2 && last < 1000) || offset % 64 != 0 ||
        length != ptab_padded_(series + 16 * (last + 1)) || offset > table->length || length > table->length - offset ||
        ptab_crc_(ptab_crc_(0, entry, 68), table->bytes + offset, length) != ptab_u32_(entry + 68)) {
      return PTAB_DAMAGED;
    }
    column->series = series ? (const double *)(const void *)(table->bytes + offset) : NULL;
    column->pairs = (const double *)(const void *)(table->bytes + offset + series);
    column->last_count = last;
    column->background = background;
    column->keyed = kind == 3;
    column->cut = cut;
    return PTAB_OK;
  }
  return PTAB_NO_COLUMN;
}

static inline double ptab_series_(const double *series, double n) {
  const double *c = series + 3;
  double root = sqrt(n), t = 1 / root, t2 = t * t;
  double low = (c[0] + c[1] * t) + t2 * (c[2] + c[3] * t);
  double high = (c[4] + c[5] * t) + t2 * (c[6] + c[7] * t);
  double rest = (low + (t2 * t2) * high) + series[2] * root;
  double base = series[0] * n, step = series[1] * root, sum = base + step;
  return sum + ((step - (sum - base)) + rest);
}

/* Gives the interval for the signal. A column of one background takes only that background. */
static inline ptab_status ptab_interval(const ptab_column *column, int64_t count, double background, double *lower,
                                        double *upper) {
  if (!(background >= 0 && background <= DBL_MAX) || (column->keyed && background != column->background)) {
    return PTAB_BAD_BACKGROUND;
  }
  double shift = column->keyed ? 0 : background;
  if ((uint64_t)count <= column->last_count) {
    *lower = column->pairs[2 * count] - shift;
    *upper = column->pairs[2 * count + 1] - shift;
  } else if (column->series && (uint64_t)count <= UINT64_C(1) << 53) {
    *lower = ptab_series_(column->series, (double)count) - shift;
    *upper = ptab_series_(column->series + 12, (double)count) - shift;
  } else {
    return PTAB_BAD_COUNT;
  }
  if (column->cut) {
    *lower = fmax(*lower, 0);
    *upper = fmax(*upper, 0);
  }
  return PTAB_OK;
}

#endif
