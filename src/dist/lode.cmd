@echo off
rem Runs Lode on Windows. Java's options are those of bin/lode, which gives their reasons.
rem No block stands in parentheses, since a path such as "Program Files (x86)" would end it.
setlocal EnableExtensions DisableDelayedExpansion

set "LAUNCH_JAR=%~dp0..\lib\quarkus-run.jar"
if not exist "%LAUNCH_JAR%" goto noJar

rem Looked up on PATH alone, so that a java.exe in the current folder is never run.
set "LAUNCH_JAVA="
for %%j in (java.exe) do set "LAUNCH_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto checkJava
set "LAUNCH_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:checkJava
if not exist "%LAUNCH_JAVA%" goto noJava
rem The line reads: openjdk full version "17.0.15+6"
set "LAUNCH_VERSION=0"
for /f "tokens=3,4" %%u in ('call "%%LAUNCH_JAVA%%" -fullversion 2^>^&1 ^<nul') do if "%%u"=="version" set "LAUNCH_VERSION=%%~v"
set "LAUNCH_RELEASE=0"
for /f "delims=.+-_" %%r in ("%LAUNCH_VERSION%") do set "LAUNCH_RELEASE=%%r"
if %LAUNCH_RELEASE% LSS 17 goto oldJava

set "LAUNCH_FLAGS="
if %LAUNCH_RELEASE% GEQ 24 set "LAUNCH_FLAGS=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow --add-opens=java.base/java.lang=ALL-UNNAMED"

rem Java refuses to start with two collectors, so one that the user names takes the place of Lode's.
set "LAUNCH_COLLECTOR="
set 2>nul | "%SystemRoot%\System32\findstr.exe" /r /c:"^LODE_JAVA_OPTS=.*-XX:+Use.*GC" /c:"^JAVA_TOOL_OPTIONS=.*-XX:+Use.*GC" /c:"^JDK_JAVA_OPTIONS=.*-XX:+Use.*GC" >nul 2>nul
if errorlevel 1 set LAUNCH_COLLECTOR="@%~dp0..\lib\collector.options"

"%LAUNCH_JAVA%" "@%~dp0..\lib\java.options" %LAUNCH_COLLECTOR% %LAUNCH_FLAGS% %LODE_JAVA_OPTS% -jar "%LAUNCH_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo lode: cannot find "%LAUNCH_JAR%". Leave this launcher in Lode's folder, and put its bin folder on PATH
exit /b 1

:noJava
>&2 echo lode: cannot find java.exe. Install JDK 17 or newer, and put it on PATH or in JAVA_HOME
exit /b 1

:oldJava
>&2 echo lode: Java 17 or newer is needed, and "%LAUNCH_JAVA%" is %LAUNCH_VERSION%
exit /b 1
