@echo off
rem Runs Parley's command line. It needs Java 17 or later, on the PATH or at JAVA_HOME.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC %PARLEY_JAVA_OPTS% -jar "%~dp0..\parley.jar" %*
exit /b %ERRORLEVEL%
