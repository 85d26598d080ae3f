@echo off
rem Runs picaterm from this folder. Honours JAVA_HOME and JAVA_OPTS.
rem Delayed expansion, which the registry can switch on, would take the ! out of a query.
setlocal EnableExtensions DisableDelayedExpansion
if not exist "%~dp0picaterm.jar" goto no_jar
set "PICATERM_JAVA=java"
if not defined JAVA_HOME goto check_java
set "PICATERM_JAVA=%JAVA_HOME:"=%\bin\java"

:check_java
"%PICATERM_JAVA%" -version <nul >nul 2>&1 || goto no_java

rem picaterm writes UTF-8, whatever the console's code page was. chcp would swallow piped input.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PICATERM_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
rem Without jdk.console, Java 22 to 24 take a pipe for a terminal.
"%PICATERM_JAVA%" -Xlog:disable -Djdk.console=java.base "-Dpicaterm.home=%~dp0." %JAVA_OPTS% -jar "%~dp0picaterm.jar" %*
set "PICATERM_EXIT=%ERRORLEVEL%"
chcp %PICATERM_PAGE% <nul >nul 2>&1
exit /b %PICATERM_EXIT%

:no_jar
echo picaterm: picaterm.jar is missing. Put the unpacked folder on the PATH instead of copying this launcher. 1>&2
exit /b 1

:no_java
echo picaterm: Java was not found. Install version 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
