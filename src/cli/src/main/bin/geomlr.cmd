@echo off
rem Starts geomlr on Windows. JAVA_HOME picks the JVM unless the archive has its own, and JAVA_OPTS reaches it.
setlocal DisableDelayedExpansion
for %%d in ("%~dp0..") do set "HOME_FOLDER=%%~fd"
set "LIB_FOLDER=%HOME_FOLDER%\lib"
pushd "%LIB_FOLDER%"
for %%j in (geomlr-cli-*.jar) do set "BUILT=%%~tj"
popd

rem The first Java that is new enough. QGIS hides the system's PATH, so the installers' folders are tried too.
set "JAVA="
set "CANDIDATE=%HOME_FOLDER%\runtime\bin\java.exe"
call :consider
if defined JAVA_HOME set "CANDIDATE=%JAVA_HOME%\bin\java.exe"
set "CANDIDATE=%CANDIDATE:"=%"
call :consider
for %%j in (java.exe) do set "CANDIDATE=%%~$PATH:j"
call :consider
for %%v in ("Eclipse Adoptium" Microsoft Java Zulu "Amazon Corretto" BellSoft) do call :consider_vendor %%v
if not defined JAVA (
  echo Error: geomlr needs Java 17 or later. Install it with "winget install EclipseAdoptium.Temurin.17.JRE", or set JAVA_HOME. 1>&2
  exit /b 1
)

rem The Vector API is left out: the JVM would warn of it on every start, and the plain loops give the same pixels.
rem The hot loops are small methods. Compiling each again into its callers would take a third of a short job.
set "FLAGS=--enable-native-access=ALL-UNNAMED -Djava.awt.headless=true -XX:-UsePerfData -Xlog:disable"
set "FLAGS=%FLAGS% -XX:InlineSmallCode=300 -XX:FreqInlineSize=60"
rem They are called often and soon, so compile them once, as whole methods, and not for the short rows of training.
set "FLAGS=%FLAGS% -XX:Tier3MinInvocationThreshold=2 -XX:Tier3BackEdgeThreshold=8000 -XX:Tier4MinInvocationThreshold=20"
set "FLAGS=%FLAGS% -XX:Tier4BackEdgeThreshold=1000000 -XX:Tier4CompileThreshold=100000 -XX:Tier4InvocationThreshold=50000"
set "FLAGS=%FLAGS% -XX:LoopPercentProfileLimit=100"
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

rem Considers each Java in one folder of Program Files.
:consider_vendor
if defined JAVA exit /b
if not exist "%ProgramFiles%\%~1" exit /b
pushd "%ProgramFiles%\%~1"
for /d %%d in (*) do (
  set "CANDIDATE=%%~fd\bin\java.exe"
  call :consider
)
popd
exit /b

rem Takes CANDIDATE as JAVA and names its ARCHIVE of classes, unless Java is found already or this one is too old.
:consider
if defined JAVA exit /b
if not defined CANDIDATE exit /b
if not exist "%CANDIDATE%" exit /b
for %%c in ("%CANDIDATE%") do set "KEY=%%~zc-%%~tc-%BUILT%"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "ARCHIVE=%LIB_FOLDER%\classes-%KEY: =%.jsa"
if not exist "%ARCHIVE%" "%CANDIDATE%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
if not exist "%ARCHIVE%" if errorlevel 1 exit /b
set "JAVA=%CANDIDATE%"
exit /b

rem The classes that jobs load are archived once for each JVM, which saves a second on every start. Without it all still works.
:archive_classes
set "WORK=%LIB_FOLDER%\warm-up-%RANDOM%"
mkdir "%WORK%" 2>nul
if errorlevel 1 exit /b
"%JAVA%" %FLAGS% -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=%WORK%\classes" -cp "%LIB_FOLDER%\*" ^
  org.geomlr.cli.WarmUp "%WORK%" >nul 2>&1 <nul
rem An empty archive records a failure, which is then not repeated.
if not exist "%WORK%\classes" type nul >"%WORK%\classes"
rem Java makes it read-only, and QGIS could then not remove the plug-in.
attrib -r "%WORK%\classes" >nul 2>&1
move /y "%WORK%\classes" "%ARCHIVE%" >nul 2>&1
rmdir /s /q "%WORK%"
exit /b
