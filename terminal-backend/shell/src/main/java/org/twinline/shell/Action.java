package org.twinline.shell;

/**
 * A kind of name that a {@link CompletionSpec} can offer, as with {@code complete -A}. Those that
 * name no source have only what {@link ShellBuilder#names} gave them.
 */
public enum Action {
  /** The names in {@link ShellBuilder#aliases}. */
  ALIAS,
  /** Array variables. */
  ARRAY_VARIABLE,
  /** The editor's commands. */
  BINDING,
  /** The names in {@link ShellBuilder#commands}. */
  BUILTIN,
  /** Aliases, keywords, functions, builtins, and the programs in {@code PATH}. */
  COMMAND,
  /** Folders. */
  DIRECTORY,
  /** Builtins that are switched off. */
  DISABLED,
  /** The builtins that are not {@link #DISABLED}. */
  ENABLED,
  /** The environment's variables. */
  EXPORT,
  /** Files and folders. */
  FILE,
  /** Functions. */
  FUNCTION,
  /** The groups in {@code /etc/group}. */
  GROUP,
  /** Topics of the application's help. */
  HELP_TOPIC,
  /** The hosts in {@code $HOSTFILE}, or else {@code /etc/hosts}. */
  HOSTNAME,
  /** Jobs. */
  JOB,
  /** Reserved words. */
  KEYWORD,
  /** Jobs that are running. */
  RUNNING,
  /** The services in {@code /etc/services}. */
  SERVICE,
  /** Options of the kind that {@code set -o} takes. */
  SET_OPTION,
  /** Options of the kind that {@code shopt} takes. */
  SHELL_OPTION,
  /** The signals of POSIX. */
  SIGNAL,
  /** Jobs that are stopped. */
  STOPPED,
  /** The users in {@code /etc/passwd}. */
  USER,
  /** The environment's variables and those in {@link ShellBuilder#variables}. */
  VARIABLE
}
