@echo off
rem Runs the swipt installation that this file belongs to.
setlocal

for %%I in ("%~dp0..") do set "SWIPT_HOME=%%~fI"
set "SWIPT_JAVA=java.exe"
if defined JAVA_HOME set "SWIPT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%SWIPT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: swipt needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b 1

:run
"%SWIPT_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr --enable-native-access=ALL-UNNAMED "-Dswipt.home=%SWIPT_HOME%" %JAVA_OPTS% -cp "%SWIPT_HOME%\lib\*" io.swipt.internal.cli.Main %*
exit /b %ERRORLEVEL%
