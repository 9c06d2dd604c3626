@echo off
rem Starts geomlr on Windows. JAVA_HOME picks the JVM unless the archive has its own, and JAVA_OPTS reaches it.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "HOME_FOLDER=%%~fd"
set "LIB_FOLDER=%HOME_FOLDER%\lib"
for %%j in ("%LIB_FOLDER%\geomlr-cli-*.jar") do set "BUILT=%%~tj"

rem The first Java that is new enough. QGIS hides the system's PATH, so the installers' folders are tried too.
set "JAVA="
call :consider "%%HOME_FOLDER%%\runtime\bin\java.exe"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if defined JAVA_HOME call :consider "%%JAVA_HOME%%\bin\java.exe"
for %%j in (java.exe) do set "ON_PATH=%%~$PATH:j"
if defined ON_PATH call :consider "%%ON_PATH%%"
if not defined JAVA for %%v in ("Eclipse Adoptium" Microsoft Java Zulu "Amazon Corretto" BellSoft) do (
  for /d %%d in ("%ProgramFiles%\%%~v\*") do call :consider "%%~d\bin\java.exe"
)
if not defined JAVA (
  echo Error: geomlr needs Java 17 or later. Install it with "winget install EclipseAdoptium.Temurin.17.JRE", or set JAVA_HOME. 1>&2
  exit /b 1
)

rem The Vector API is left out: the JVM would warn of it on every start, and the plain loops give the same pixels.
rem The hot loops are small methods. Compiling each again into its callers would take a third of a short job.
set "FLAGS=--enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -XX:-UsePerfData -Xlog:disable"
set "FLAGS=%FLAGS% -XX:InlineSmallCode=300 -XX:FreqInlineSize=60"
set "CHOSEN=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "CHOSEN=%CHOSEN:"=% "
if not "%CHOSEN:GC =%"=="%CHOSEN%" goto collector_chosen
set "FLAGS=%FLAGS% -XX:+UseParallelGC"
rem Fresh memory is slow to touch, and a young generation left to grow would take gigabytes of it.
set "SIZES=%CHOSEN:-Xm=%"
set "SIZES=%SIZES:-XX:Max=%"
set "SIZES=%SIZES:-XX:New=%"
if "%SIZES%"=="%CHOSEN%" set "FLAGS=%FLAGS% -XX:NewRatio=11"
:collector_chosen

if not exist "%ARCHIVE%" call :archive_classes
set "SHARED="
for %%a in ("%ARCHIVE%") do if exist %%a if not "%%~za"=="0" set SHARED="-XX:SharedArchiveFile=%%~a"

rem Java's own arguments lose every letter that the system's code page lacks. Its environment keeps them.
set GEOMLR_COMMAND_LINE=%*
"%JAVA%" %FLAGS% %SHARED% %JAVA_OPTS% -cp "%LIB_FOLDER%\*" org.geomlr.cli.Main %*
exit /b %ERRORLEVEL%

rem Sets JAVA and the name of its ARCHIVE of classes, unless Java is found already or this one is too old.
:consider
if defined JAVA exit /b
if not exist "%~1" exit /b
set "KEY=%~z1-%~t1-%BUILT%"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "ARCHIVE=%LIB_FOLDER%\classes-%KEY: =%.jsa"
if not exist "%ARCHIVE%" "%~1" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
if not exist "%ARCHIVE%" if errorlevel 1 exit /b
set "JAVA=%~1"
exit /b

rem The classes that jobs load are archived once for each JVM, which saves a second on every start. Without it all still works.
:archive_classes
set "WORK=%LIB_FOLDER%\rehearsal-%RANDOM%"
mkdir "%WORK%" 2>nul
if errorlevel 1 exit /b
"%JAVA%" %FLAGS% -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%WORK%\classes" -cp "%LIB_FOLDER%\*" ^
  org.geomlr.cli.Rehearsal "%WORK%" >nul 2>&1 <nul
rem An empty archive records a failure, which is then not repeated.
if not exist "%WORK%\classes" type nul >"%WORK%\classes"
move /y "%WORK%\classes" "%ARCHIVE%" >nul 2>&1
rmdir /s /q "%WORK%"
exit /b
