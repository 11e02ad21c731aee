@echo off
rem Starts Marey: the workbench with no arguments or only a plan, else a command.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" --list-modules 2>nul | findstr /r /c:"^java.base@1[7-9]" /c:"^java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo Marey needs Java 17 or later. Install it, and put java on the PATH or set JAVA_HOME. 1>&2
  exit /b 2
)

"%JAVA%" -XX:+UseSerialGC -Xms96m -XX:MaxRAMPercentage=50 -Dfile.encoding=UTF-8 ^
  -Djava.awt.headless=true %MAREY_JAVA_OPTIONS% ^
  "-Dmarey.home=%~dp0." "-Dmarey.user=%USERPROFILE%\.marey" "-Dmarey.cache=%LOCALAPPDATA%\Marey\cache" ^
  -cp "%~dp0lib\launcher.jar;%~dp0lib\framework.jar" org.marey.launcher.Launcher %*
exit /b %ERRORLEVEL%
