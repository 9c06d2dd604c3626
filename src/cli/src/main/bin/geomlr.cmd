@echo off
rem Starts geomlr on Windows. JAVA_HOME picks the JVM, and JAVA_OPTS reaches it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true ^
  -XX:+UseParallelGC -XX:InlineSmallCode=300 -XX:FreqInlineSize=60 %JAVA_OPTS% -cp "%~dp0..\lib\*" org.geomlr.cli.Main %*
exit /b %ERRORLEVEL%
