@echo off
rem Runs Twinline's command line, and builds it first if a source is newer than the last build.
rem Builds live in .twinline\windows, out of Maven's way. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion
set "TWINLINE_BUILDS=%~dp0.twinline\windows"
set "TWINLINE_JAVA=java"
if defined JAVA_HOME set "TWINLINE_JAVA=%JAVA_HOME%\bin\java"

if not exist "%TWINLINE_BUILDS%\current" goto build
set /p TWINLINE_BUILD=<"%TWINLINE_BUILDS%\current"
rem cmd.exe cannot compare the times of files, so the last build is asked.
"%TWINLINE_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "%TWINLINE_BUILDS%\%TWINLINE_BUILD%\lib\*" org.twinline.demo.BuildCheck "%~dp0." "%TWINLINE_BUILDS%\%TWINLINE_BUILD%\started" <nul >nul 2>&1
if not errorlevel 1 goto run

:build
"%TWINLINE_JAVA%" -version <nul >nul 2>&1
if errorlevel 1 (
  echo twinline: cannot find java: install JDK 17 or later>&2
  exit /b 2
)
echo twinline: building...>&2
rem Windows cannot replace the jars of a program that still runs, so each build has a new folder.
set "TWINLINE_BUILD=build.%RANDOM%%RANDOM%"
mkdir "%TWINLINE_BUILDS%\%TWINLINE_BUILD%\fx"
if errorlevel 1 exit /b 2
echo started>"%TWINLINE_BUILDS%\%TWINLINE_BUILD%\started"
pushd "%~dp0"
call mvn -B -q -Dquick -Plauncher "-Dlauncher.lib=%TWINLINE_BUILDS%\%TWINLINE_BUILD%\lib" -pl demo-app -am package <nul >"%TWINLINE_BUILDS%\log" 2>&1
set "TWINLINE_STATUS=%ERRORLEVEL%"
popd
if not "%TWINLINE_STATUS%"=="0" (
  type "%TWINLINE_BUILDS%\log" >&2
  rmdir /s /q "%TWINLINE_BUILDS%\%TWINLINE_BUILD%"
  echo twinline: the build failed; it needs Maven 3.8 or later on the PATH>&2
  exit /b 2
)
pushd "%TWINLINE_BUILDS%"
copy /y "%TWINLINE_BUILD%\lib\javafx-*.jar" "%TWINLINE_BUILD%\fx" >nul
>current echo %TWINLINE_BUILD%
rem A build that is in use cannot be renamed, and stays.
for /d %%B in (build.*) do if not "%%B"=="%TWINLINE_BUILD%" ren "%%B" "unused.%%B" >nul 2>&1
for /d %%B in (unused.*) do rmdir /s /q "%%B"
popd

:run
set "TWINLINE_BUILD=%TWINLINE_BUILDS%\%TWINLINE_BUILD%"
"%TWINLINE_JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow "--enable-native-access=javafx.graphics,ALL-UNNAMED" %JAVA_OPTS% --module-path "%TWINLINE_BUILD%\fx" --add-modules ALL-MODULE-PATH -cp "%TWINLINE_BUILD%\lib\*" org.twinline.demo.Main %*
exit /b %ERRORLEVEL%
