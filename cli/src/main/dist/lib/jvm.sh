# shellcheck shell=sh disable=SC2086
# What every launcher needs before it starts a JVM: a locale, and the user's own options.
# The usual run starts no process here.

# Java reads arguments and file names in the locale's encoding. That is ASCII in the C locale, which
# it also falls back to if any one category names a locale that is not installed.
settle_locale() {
  named=${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}
  case $named in
    C | POSIX | *[Uu][Tt][Ff]8* | *[Uu][Tt][Ff]-8*)
      if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
        export LC_ALL=C.UTF-8
        return
      fi
      ;;
  esac
  if [ -d /System/Library/CoreServices ]; then # macOS, whose file names are always UTF-8
    export LC_ALL=en_US.UTF-8
    return
  fi
  if command -v locale >/dev/null; then
    for candidate in "$named" C.UTF-8 en_US.UTF-8; do
      case $(env LC_ALL="$candidate" locale charmap 2>/dev/null) in
        '' | ANSI_X3.4-1968 | *ASCII) ;;
        *) export LC_ALL="$candidate" && return ;;
      esac
    done
  fi
  export LC_ALL=C.UTF-8
}

# Adds options to $theirs, without their quotes, and those in any file that they name.
note_options() {
  for option; do
    option=${option%[[:space:]]}
    option=${option#[\"\']}
    option=${option%[\"\']}
    case $theirs in *" $option "*) continue ;; esac
    theirs="$theirs$option "
    case $option in
      @*) note_file "${option#@}" '' ;;
      -XX:VMOptionsFile=*) note_file "${option#*=}" '' ;;
      -XX:Flags=*) note_file "${option#*=}" -XX: ;;
    esac
  done
}

# Takes a file, and what its options are written without. A pipe is left for the JVM to read.
note_file() {
  [ -f "$1" ] && [ -r "$1" ] || return 0
  listed=
  while read -r line || [ -n "$line" ]; do
    for word in $line; do
      case $word in \#*) break ;; esac
      listed="$listed $2$word"
    done
  done <"$1"
  note_options $listed
}

# Succeeds if one of the user's options matches one of the patterns, and leaves it in $option.
user_gave() {
  for option in $theirs; do
    for pattern; do
      # shellcheck disable=SC2254
      case $option in $pattern) return 0 ;; esac
    done
  done
  return 1
}

user_chose_collector() {
  user_gave -XX:+UseSerialGC -XX:+UseParallelGC -XX:+UseG1GC -XX:+UseZGC -XX:+UseShenandoahGC \
    -XX:+UseEpsilonGC
}

# Adds a flag to $flags, unless the user has set it or an option that matches a further pattern.
# Order alone would not do: the JVM reads two of the variables before its command line.
prefer() {
  flag=$1
  shift
  case $flag in
    -XX:[+-]*) setting="-XX:[+-]${flag#-XX:?}" ;;
    *) setting="${flag%%=*}=*" ;;
  esac
  user_gave "$setting" "$@" || flags="$flags $flag"
}

settle_locale
set -f
flags=
theirs=' '
note_options ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_OPTS:-} ${_JAVA_OPTIONS:-}
