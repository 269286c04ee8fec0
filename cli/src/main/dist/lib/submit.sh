# shellcheck shell=sh disable=SC2154
# Runs $lib/graphws-spark.jar with the caller's arguments, through the user's own spark-submit.
# The caller has read jvm.sh.

if [ ! -f "$lib/graphws-spark.jar" ]; then
  echo "graphws: this archive was built without Spark's jar; 'mvn -Pspark package' makes one with it" >&2
  exit 1
fi
submit=$(command -v "${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit") || {
  echo "graphws: no spark-submit found; put Spark 4's on the PATH, or set SPARK_HOME" >&2
  exit 1
}

# spark-submit has its own variables for JAVA_OPTS, and a heap size that it puts after any option.
if [ -n "${JAVA_OPTS:-}" ]; then
  export SPARK_SUBMIT_OPTS="$JAVA_OPTS ${SPARK_SUBMIT_OPTS:-}"
fi
heap=
for option in $theirs; do
  case $option in -Xmx*[kKmMgGtT]) heap=${option#-Xmx} ;; esac
done
[ -z "$heap" ] || export SPARK_DRIVER_MEMORY="${SPARK_DRIVER_MEMORY:-$heap}"

# spark-submit must see the cluster and its settings itself, so they are repeated ahead of the jar.
jar=
previous=
for word; do
  [ -n "$jar" ] || set -- "${jar:=$lib/graphws-spark.jar}" "$@"
  case $previous in
    --master | --conf) set -- "$previous" "$word" "$@" ;;
  esac
  case $word in
    --master=* | --conf=*) set -- "${word%%=*}" "${word#*=}" "$@" ;;
  esac
  previous=$word
done
exec "$submit" "${@:-$lib/graphws-spark.jar}"
