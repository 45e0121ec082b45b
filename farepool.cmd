@echo off
rem Builds kernel-lib\target\farepool.jar when it is missing or stale, then runs it. Untested.
setlocal
set "FAREPOOL_ROOT=%~dp0"
set "JAR=%~dp0kernel-lib\target\farepool.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined FAREPOOL_JAVA_OPTS set "FAREPOOL_JAVA_OPTS=-XX:+UseSerialGC"
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul || (echo farepool: Java is missing, or older than 17. Install a JDK, 17 or newer. 1>&2 & exit /b 2)

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FAREPOOL_ROOT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; exit @(@(Get-Item -Force -ErrorAction Ignore pom.xml, kernel-lib\pom.xml, kernel-lib\*\pom.xml, kernel-lib\python\src\*\*.py, .git\logs\HEAD) + @(Get-Item data, kernel-lib\src\main, kernel-lib\*\src\main | Get-ChildItem -Recurse) | Where-Object LastWriteTime -gt $built).Count"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1 || (echo farepool: Maven is missing. Install Maven 3.8 or newer. 1>&2 & exit /b 2)
set "JAVAC=javac"
if defined JAVA_HOME set "JAVAC=%JAVA_HOME%\bin\javac.exe"
"%JAVAC%" -version 2>&1 | findstr /r /c:"javac 1[7-9]" /c:"javac [2-9][0-9]" >nul || (echo farepool: A JDK, 17 or newer, is missing. Install one, or set JAVA_HOME. 1>&2 & exit /b 2)
echo Building farepool.jar. The first build also downloads the libraries. 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip package 1>&2 || exit /b 1

:run
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow %FAREPOOL_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
