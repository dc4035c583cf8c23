@echo off
rem Runs Dyad. JAVA_HOME chooses the JVM, and DYAD_OPTS or JAVA_OPTS adds flags for it, such as -Xmx8g.
setlocal
set "DYAD_JAVA=java"
if defined JAVA_HOME set "DYAD_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%DYAD_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
>&2 echo dyad: java was not found; install Java 17 or later, or set JAVA_HOME
exit /b 1

:run
"%DYAD_JAVA%" -Xlog:disable -XX:MaxRAMPercentage=60 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 %JAVA_OPTS% %DYAD_OPTS% -jar "%~dp0..\dyad.jar" %*
exit /b %ERRORLEVEL%
