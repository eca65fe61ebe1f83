@echo off
rem Runs the command line from any folder, building it first if it is missing or older than its source.
rem JAVA_OPTS goes to Java: set JAVA_OPTS=-Xmx8g
setlocal EnableExtensions DisableDelayedExpansion

set "root=%~dp0"
rem A copy of the build's jar, so that a later build never changes it under a running command.
set "jar=target\launcher\maxplus.jar"
rem Batch files cannot compare times, but xcopy can: it lists what is newer than these copies of the source.
set "built=target\launcher\source"

set "java="
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%p in (java.exe) do set "java=%%~$PATH:p"
set "problem=Java 17 or later is needed, on the PATH or in JAVA_HOME."
if not exist "%java%" goto fail

set "problem=cannot open the folder of maxplus.cmd."
pushd "%root%"
if errorlevel 1 goto fail
set "problem="
call :refresh <nul
popd
if defined problem goto fail

rem The program writes UTF-8. Without <nul, chcp would swallow what is piped in.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%root%%jar%" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:fail
>&2 echo maxplus: %problem%
exit /b 70

:refresh
set "stale="
if not exist "%jar%" set "stale=yes"
call :each_source :compare
if not defined stale exit /b

set "maven="
for %%p in (mvn.cmd mvn.exe) do if not "%%~$PATH:p"=="" set "maven=%%~$PATH:p"
set "problem=the first run builds the program, which needs Maven 3.8 or later."
if not defined maven exit /b
>&2 echo maxplus: building, which is needed only once...
set "problem=the build failed."
call "%maven%" -B -q -Dquick -Dmaven.test.skip -pl cli -am package 1>&2
if errorlevel 1 exit /b
set "problem=cannot replace %jar%. Is another maxplus running?"
if not exist "%built%" mkdir "%built%"
copy /b /y cli\target\maxplus.jar "%jar%" >nul
if errorlevel 1 exit /b
call :each_source :remember
set "problem="
exit /b

:each_source
call %1 pom.xml .
for %%m in (core tables cli) do call %1 %%m\pom.xml %%m
for %%m in (core tables cli) do call %1 %%m\src\main %%m /s
exit /b

:compare
for /f %%f in ('xcopy %1 %built%\%2\ %3 /d /l /y') do if exist "%%f" set "stale=yes"
exit /b

:remember
xcopy %1 %built%\%2\ %3 /d /q /r /y >nul
exit /b
