/* Answers lines of "method alpha count background" from a table:
 *   cc -O2 -ffp-contract=off lookup.c -lm -o lookup && echo "garwood 0.1 3 0.5" | ./lookup bars.ptab
 */
#include <inttypes.h>
#include <stdio.h>

#include "poisson_tables.h"

int main(int argc, char **argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: lookup TABLE < queries\n");
    return 2;
  }
  ptab_table table;
  ptab_status status = ptab_open(&table, argv[1]);
  char method[32];
  double alpha, background;
  int64_t count;
  int fields = EOF;
  while (status == PTAB_OK && (fields = scanf("%31s %lf %" SCNd64 "%*[ \t]%lf", method, &alpha, &count, &background)) == 4) {
    ptab_column column;
    double lower = 0, upper = 0;
    status = ptab_find(&table, method, alpha, background, &column);
    if (status == PTAB_OK) status = ptab_interval(&column, count, background, &lower, &upper);
    if (status == PTAB_OK) printf("%.17g %.17g\n", lower, upper);
  }
  ptab_close(&table);
  if (status != PTAB_OK || fields != EOF) {
    fprintf(stderr, "%s\n", status != PTAB_OK ? ptab_message(status) : "a line is not: method alpha count background");
    return 1;
  }
  return 0;
}
