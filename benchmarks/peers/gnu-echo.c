/* The echo program on the installed GNU Readline. It is compiled for a run and never shipped. */
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>

#include <readline/history.h>
#include <readline/readline.h>

int main(void) {
  setlocale(LC_ALL, "");
  for (char *line; (line = readline("> ")) != NULL; free(line)) {
    if (*line != '\0') {
      add_history(line);
    }
    printf("read: %s\n", line);
  }
  return 0;
}
