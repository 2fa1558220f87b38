@echo off
rem Runs Stemma on Windows. In a checkout, first build with: mvn -Dquick package
rem JAVA_HOME chooses the Java to run on, and JAVA_OPTS adds options for it, such as -Xmx2g.
setlocal
set "APP=%~dp0.."
if exist "%APP%\pom.xml" set "APP=%APP%\target\quick"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%APP%\stemma.jar" (
  echo stemma: not built yet. Run: mvn -Dquick package 1>&2
  exit /b 1
)
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo stemma: cannot find Java. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)

"%JAVA%" -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8 "-Dstemma.lib=%APP%\lib" %JAVA_OPTS% -jar "%APP%\stemma.jar" %*
exit /b %ERRORLEVEL%
