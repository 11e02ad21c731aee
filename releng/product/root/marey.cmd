@echo off
rem Starts Marey: the workbench with no arguments or only a plan, else a command.
setlocal

set "PROBLEM=Marey is incomplete here. Unpack the whole archive first."
if not exist "%~dp0lib\launcher.jar" goto refuse

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JARS=%~dp0lib\launcher.jar;%~dp0lib\framework.jar"
if not defined MAREY_CACHE set "MAREY_CACHE=%LOCALAPPDATA%\Marey\cache"

rem Only Java 17 and later can load the launcher.
set "PROBLEM=Marey needs Java 17 or later. Install it, and put java on the PATH or set JAVA_HOME."
"%JAVA%" --dry-run -cp "%JARS%" org.marey.launcher.Launcher >nul 2>nul
if errorlevel 1 goto refuse

rem The dots keep a final backslash from escaping the quote.
"%JAVA%" -XX:+UseSerialGC -Xms96m -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8 ^
  --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %MAREY_JAVA_OPTIONS% ^
  "-Dmarey.home=%~dp0." "-Dmarey.user=%USERPROFILE%\.marey" "-Dmarey.cache=%MAREY_CACHE%\." ^
  -cp "%JARS%" org.marey.launcher.Launcher %*
exit /b %ERRORLEVEL%

:refuse
echo %PROBLEM% 1>&2
rem After a double click the window would close before anybody could read that.
if "%~1"=="" pause
exit /b 2
