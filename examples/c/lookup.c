/* Answers lines of "method alpha count background" from a table:
 *   cc -O2 -ffp-contract=off lookup.c -lm -o lookup && echo "garwood 0.1 3 0.5" | ./lookup bars.ptab
 * It also takes "weighted alpha sumw sumw2" and "significance 0 count mean".
 */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "poisson_curves.h"

static ptab_status print_interval(const ptab_table *table, const char *method, double alpha, int64_t count, double b) {
  ptab_column column;
  ptab_surface surface;
  double lower = 0, upper = 0;
  ptab_status status = ptab_find(table, method, alpha, b, &column);
  if (status == PTAB_OK) {
    status = ptab_interval(&column, count, b, &lower, &upper);
  } else if (status == PTAB_NO_COLUMN && (status = ptab_find_surface(table, method, alpha, &surface)) == PTAB_OK) {
    status = ptab_surface_interval(&surface, count, b, &lower, &upper);
  }
  if (status == PTAB_OK) printf("%.17g %.17g\n", lower, upper);
  return status;
}

static ptab_status print_weighted(const ptab_table *table, double alpha, double sumw, double sumw2) {
  ptab_weighted weighted;
  double down = 0, up = 0;
  ptab_status status = ptab_find_weighted(table, alpha, &weighted);
  if (status == PTAB_OK) status = ptab_weighted_bars(&weighted, sumw, sumw2, 1, &down, &up);
  if (status == PTAB_OK) printf("%.17g %.17g\n", sumw - down, sumw + up);
  return status;
}

static ptab_status print_z(const ptab_table *table, int64_t count, double mean) {
  ptab_significance significance;
  double z = 0;
  ptab_status status = ptab_find_significance(table, &significance);
  if (status == PTAB_OK) status = ptab_z(&significance, count, mean, &z);
  if (status == PTAB_OK) printf("%.17g\n", z);
  return status;
}

static ptab_status answer(const ptab_table *table, const char *method, double alpha, const char *third, double last) {
  char *rest;
  if (strcmp(method, "weighted") == 0) {
    double sumw = strtod(third, &rest);
    return *rest ? PTAB_BAD_WEIGHTS : print_weighted(table, alpha, sumw, last);
  }
  errno = 0;
  int64_t count = strtoll(third, &rest, 10);
  if (*rest || errno) return PTAB_BAD_COUNT;
  return strcmp(method, "significance") == 0 ? print_z(table, count, last)
                                             : print_interval(table, method, alpha, count, last);
}

int main(int argc, char **argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: lookup TABLE < queries\n");
    return 2;
  }
  ptab_table table;
  ptab_status status = ptab_open(&table, argv[1]);
  char method[32], third[64];
  double alpha, last;
  int fields = EOF;
  while (status == PTAB_OK && (fields = scanf("%31s %lf %63s%*[ \t]%lf", method, &alpha, third, &last)) == 4) {
    status = answer(&table, method, alpha, third, last);
  }
  ptab_close(&table);
  if (status != PTAB_OK || fields != EOF) {
    fprintf(stderr, "%s\n", status != PTAB_OK ? ptab_message(status) : "a line is not: method alpha count background");
    return 1;
  }
  return 0;
}
