@echo off
rem Runs the demo application from the jars beside this script. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion
set "TWINLINE_JAVA=java"
if defined JAVA_HOME set "TWINLINE_JAVA=%JAVA_HOME%\bin\java"
"%TWINLINE_JAVA%" -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow "--enable-native-access=org.jline.nativ,com.sun.jna,javafx.graphics,ALL-UNNAMED" %JAVA_OPTS% --module-path "%~dp0lib;%~dp0javafx\win" --add-modules ALL-MODULE-PATH --module org.twinline.demo/org.twinline.demo.Main %*
exit /b %ERRORLEVEL%
