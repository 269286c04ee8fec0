@echo off
rem JAVA_HOME picks the JVM, and JAVA_OPTS adds to or overrides its flags.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR=-XX:+UseParallelGC"
if defined JAVA_OPTS if not "%JAVA_OPTS:GC=%"=="%JAVA_OPTS%" set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:MaxRAMPercentage=80 -XX:InlineSmallCode=600 -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\graphws-cli.jar" %*
exit /b %ERRORLEVEL%
