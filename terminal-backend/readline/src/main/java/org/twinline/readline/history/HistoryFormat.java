package org.twinline.readline.history;

/** The way in which a program stores its history. A file keeps the format that it has. */
public enum HistoryFormat {
  /** Bash's and GNU Readline's: a line for each entry, perhaps after {@code #1700000000}. */
  BASH,
  /**
   * Like {@link #BASH}, but if the file begins with a time, all the lines between two times are one
   * entry. Bash stores multi-line commands so under {@code HISTTIMEFORMAT} and {@code lithist}. A
   * file is read this way only on request.
   */
  BASH_JOINED,
  /** JLine's: {@code 1700000000000:text}. */
  JLINE,
  /** libedit's: {@code _HiStOrY_V2_}, then lines such as {@code select\0401;}. */
  LIBEDIT,
  /** zsh's: {@code : 1700000000:0;text}, or the text alone. */
  ZSH,
  /** That of Python 3.13's REPL: CR LF within an entry, and LF after it. */
  PYTHON
}
