@echo off
rem Runs picaterm from this folder. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "PICATERM_JAVA=java"
if defined JAVA_HOME set "PICATERM_JAVA=%JAVA_HOME%\bin\java"
"%PICATERM_JAVA%" -version >nul 2>&1 || goto no_java

rem picaterm writes UTF-8, whatever the console's code page was.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PICATERM_PAGE=%%p"
chcp 65001 <nul >nul
"%PICATERM_JAVA%" -Xlog:disable "-Dpicaterm.home=%~dp0." %JAVA_OPTS% -jar "%~dp0picaterm.jar" %*
set "PICATERM_EXIT=%ERRORLEVEL%"
chcp %PICATERM_PAGE% <nul >nul
exit /b %PICATERM_EXIT%

:no_java
echo picaterm: Java was not found. Install version 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
