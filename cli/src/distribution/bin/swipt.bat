@echo off
rem Runs the swipt installation that this file belongs to.
setlocal EnableExtensions DisableDelayedExpansion

call :find_home
if not exist "%SWIPT_HOME%\lib" goto no_lib
set "SWIPT_JAVA="
if defined JAVA_HOME (call :java_in_java_home) else (call :java_on_path)
if not exist "%SWIPT_JAVA%" goto no_java

"%SWIPT_JAVA%" -XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr --enable-native-access=ALL-UNNAMED "-Dswipt.home=%SWIPT_HOME%" %JAVA_OPTS% -cp "%SWIPT_HOME%\lib\*" io.swipt.internal.cli.Main %*
exit /b %ERRORLEVEL%

:find_home
rem Outside a subroutine, cmd.exe takes the current folder for this file's if it was called as "swipt".
for %%I in ("%~dp0..") do set "SWIPT_HOME=%%~fI"
exit /b

:java_in_java_home
set "SWIPT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
exit /b

:java_on_path
rem A bare name, or a relative entry of PATH, would find a java.exe in the current folder.
pushd "%SystemRoot%"
for %%J in (java.exe) do set "SWIPT_JAVA=%%~$PATH:J"
popd
exit /b

:no_lib
echo error: "%SWIPT_HOME%" has no lib folder; add bin to the PATH rather than copying swipt.bat 1>&2
exit /b 1

:no_java
echo error: swipt needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
exit /b 1
