@echo off
rem JAVA_HOME picks the JVM, and JAVA_OPTS or the JVM's own variables add to or override its flags.
setlocal DisableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Delayed expansion is safe with quotes in the options, but would eat a ! in an argument.
setlocal EnableDelayedExpansion
set "THEIRS=. !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !JAVA_OPTS! !_JAVA_OPTIONS!"
rem lib\launch.sh gives the reason for each flag.
set "COLLECTOR=-XX:+UseParallelGC"
for %%N in (SerialGC ParallelGC G1GC ZGC ShenandoahGC EpsilonGC) do if not "!THEIRS:+Use%%N=!"=="!THEIRS!" set "COLLECTOR="
if not "!THEIRS:-UseParallelGC=!"=="!THEIRS!" set "COLLECTOR="
set "FLAGS=!COLLECTOR!"
if "!THEIRS:MaxRAMPercentage=!"=="!THEIRS!" if "!THEIRS:MaxRAMFraction=!"=="!THEIRS!" set "FLAGS=!FLAGS! -XX:MaxRAMPercentage=80"
if "!THEIRS:InlineSmallCode=!"=="!THEIRS!" set "FLAGS=!FLAGS! -XX:InlineSmallCode=600"
if "!THEIRS:UsePerfData=!"=="!THEIRS!" set "FLAGS=!FLAGS! -XX:-UsePerfData"
endlocal & set "FLAGS=%FLAGS%"

"%JAVA%" %FLAGS% %JAVA_OPTS% -jar "%~dp0..\lib\graphws-cli.jar" %*
exit /b %ERRORLEVEL%
