@echo off
rem Runs Vibrato from an unpacked distribution. JAVA_HOME picks the Java; VIBRATO_OPTS adds options for it.
setlocal
set "VIBRATO_JAVA=java"
if defined JAVA_HOME set "VIBRATO_JAVA=%JAVA_HOME%\bin\java"
"%VIBRATO_JAVA%" %VIBRATO_OPTS% -cp "%~dp0..\lib\*" org.vibrato.cli.Main %*
exit /b %ERRORLEVEL%
