/* A plain table loop, as the yardstick for the engine.
 * Input: states, symbols, start, step limit, then "write move next" for each entry (next -1 halts).
 * Output: the steps made and the seconds taken, from a blank tape. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct {
  unsigned char write;
  signed char move;
  short next;
} Rule;

enum { CELLS = 1 << 24 };

int main(void) {
  int states, symbols, state;
  long long limit, steps = 0;
  if (scanf("%d %d %d %lld", &states, &symbols, &state, &limit) != 4) return 1;
  Rule *rules = malloc(sizeof(Rule) * states * symbols);
  for (Rule *rule = rules; rule < rules + states * symbols; rule++)
    if (scanf("%hhu %hhd %hd", &rule->write, &rule->move, &rule->next) != 3) return 1;
  unsigned char *head = (unsigned char *)calloc(CELLS, 1) + CELLS / 2;

  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  for (; steps < limit; steps++) {
    Rule rule = rules[state * symbols + *head];
    if (rule.next < 0) break;
    *head = rule.write;
    head += rule.move;
    state = rule.next;
  }
  clock_gettime(CLOCK_MONOTONIC, &to);
  printf("%lld %.9f\n", steps, (to.tv_sec - from.tv_sec) + (to.tv_nsec - from.tv_nsec) / 1e9);
  return 0;
}
