@echo off
rem Runs Stemma on Windows. In a checkout, first build with: mvn -Dquick package
rem JAVA_HOME chooses the Java to run on, and JAVA_OPTS adds options for it, such as -Xmx2g.
setlocal DisableDelayedExpansion
set "APP=%~dp0.."
if exist "%APP%\pom.xml" set "APP=%APP%\target\quick"
if not exist "%APP%\stemma.jar" (
  echo stemma: not built yet. Run: mvn -Dquick package 1>&2
  exit /b 1
)

set "JAVA=java"
if not defined JAVA_HOME goto chosen
rem JAVA_HOME is often set with quotation marks around it.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:chosen

rem Java refuses to start when it is given two collectors.
set "COLLECTOR=-XX:+UseParallelGC"
"%JAVA%" %COLLECTOR% %JAVA_OPTS% -version >nul 2>&1
if not errorlevel 1 goto run
set "COLLECTOR="
"%JAVA%" -version >nul 2>&1
if not errorlevel 1 goto run
echo stemma: cannot find Java. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:run
"%JAVA%" %COLLECTOR% -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8 "-Dstemma.lib=%APP%\lib" %JAVA_OPTS% -jar "%APP%\stemma.jar" %*
exit /b %ERRORLEVEL%
