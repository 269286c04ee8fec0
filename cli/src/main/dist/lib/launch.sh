# shellcheck shell=sh disable=SC2154,SC3013,SC2086
# Starts $jar with the caller's arguments. It keeps class-data archives in the folder $archives,
# and renews them when the file $built is newer. The caller has read jvm.sh.
# JAVA_HOME picks the JVM, and the user's options add to or override the flags below.

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "graphws: no java found${JAVA_HOME:+ in $JAVA_HOME}; install a JDK 17 or later, or set JAVA_HOME" >&2
  exit 1
}

# A graph may take most of the machine, where the JVM would stop at a quarter.
prefer -XX:MaxRAMPercentage=80 '-XX:MaxRAMFraction=*'
# A heap that starts larger is collected and grown less often while a graph loads.
prefer -XX:InitialRAMPercentage=5 '-Xm[sxn]*' '-XX:M??RAM*' '-XX:InitialRAM*' '-XX:M??HeapSize=*' \
  '-XX:InitialHeapSize=*'
# G1 can round each page of a very large graph up to a whole region, and so need twice the heap.
user_chose_collector || prefer -XX:+UseParallelGC
# Otherwise the JIT compiles a long kernel again into each caller, on a core that the job needs.
prefer -XX:InlineSmallCode=600
# Huge pages spare page faults and TLB misses. How much depends on the host.
if [ -r /sys/kernel/mm/transparent_hugepage/enabled ]; then
  prefer -XX:+UseTransparentHugePages '-XX:?UseLargePages' -XX:+UseHugeTLBFS -XX:+UseSHM
fi
# The counters for monitoring tools would cost a file in the temporary folder at each start.
prefer -XX:-UsePerfData
# Standard output is for the answer, so the JVM's messages go elsewhere, and its log is off.
prefer -XX:+DisplayVMOutputToStderr -XX:+DisplayVMOutputToStdout
if ! user_gave '-Xlog*' '-verbose*' '-XX:+PrintGC*'; then
  flags="$flags -Xlog:disable"
elif [ -n "${JAVA_TOOL_OPTIONS:-}" ]; then # it undoes any logging before it, so it must come first
  JAVA_TOOL_OPTIONS="-Xlog:disable $JAVA_TOOL_OPTIONS"
elif [ -n "${JDK_JAVA_OPTIONS:-}" ]; then
  JDK_JAVA_OPTIONS="-Xlog:disable $JDK_JAVA_OPTIONS"
else
  flags="$flags -Xlog:disable"
fi

# Classes load from an archive much sooner than from the jars, which is most of a small run.
# An archive suits one build and one JVM, which a stamp with its modification time stands for.
# It is a static one, since a dynamic one would leave out Picocli's old class files.
archive=$archives/classes
while [ -e "$archive.jvm" ] && { [ "$archive.jvm" -nt "$java" ] || [ "$archive.jvm" -ot "$java" ]; }; do
  archive=$archive+
done
if user_gave '-XX:SharedArchiveFile=*' '-Xshare:o*' '-XX:ArchiveClassesAtExit=*' '-XX:AOT*'; then
  archive=
elif [ ! "$archive.jsa" -nt "$built" ] && mkdir -p "$archives" 2>/dev/null && [ -w "$archives" ]; then
  touch -r "$java" "$archive.jvm"
  (
    # Later runs share the archive, so neither this one's options nor its temporary folder shape it.
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    "$java" $flags -Djava.io.tmpdir="$archives" -XX:DumpLoadedClassList="$archive.$$.list" \
      -cp "$jar" io.graphws.cli.TrainingRun &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
        -XX:SharedArchiveFile="$archive.$$" -cp "$jar"
  ) >/dev/null 2>&1 </dev/null || true
  touch "$archive.$$"
  mv -f "$archive.$$" "$archive.jsa"
  rm -f "$archive.$$.list"
fi
[ -s "$archive.jsa" ] || archive=

terminals=
[ -t 1 ] && terminals=out
[ -f /dev/stdout ] && terminals="file"
[ -p /dev/stdout ] && terminals=pipe
[ -t 2 ] && terminals=$terminals,err

exec "$java" $flags ${archive:+"-XX:SharedArchiveFile=$archive.jsa"} \
  -Dgraphws.terminals="$terminals" ${JAVA_OPTS:-} -jar "$jar" "$@"
