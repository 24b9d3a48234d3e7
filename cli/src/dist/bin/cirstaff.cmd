@echo off
rem Runs cirstaff. Honours JAVA_HOME and JAVA_OPTS. Not tested on Windows.
rem For the vector kernels, and one line of warning: set JAVA_OPTS=--add-modules=jdk.incubator.vector
setlocal
set "CIRSTAFF_JAVA=java"
if defined JAVA_HOME set "CIRSTAFF_JAVA=%JAVA_HOME%\bin\java.exe"
set "OPENBLAS_NUM_THREADS=1"
"%CIRSTAFF_JAVA%" -XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning:stderr ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\cirstaff.jar" %*
exit /b %ERRORLEVEL%
