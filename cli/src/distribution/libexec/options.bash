# Sourced by the launchers, with their arguments. It puts the JVM's options in the array `options`.
options=(-XX:-UsePerfData -Xlog:disable -Xlog:all=error:stderr --enable-native-access=ALL-UNNAMED)

# A client sends many short requests, one at a time. They speed up sooner if a small heap is reused, and if
# code is compiled early and without the counters that guide its later compilation. That costs a long solve
# about a tenth. Java refuses two collectors, so a choice of the user's turns all this off.
if [[ ${1:-} == serve && "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" != *+Use*GC* ]]; then
  options+=(-XX:+UseSerialGC -Xms48m -XX:Tier0InvokeNotifyFreqLog=4 -XX:Tier3InvocationThreshold=20
    -XX:Tier3MinInvocationThreshold=10 -XX:Tier3CompileThreshold=200 -XX:+UnlockDiagnosticVMOptions
    -XX:-C1Profile{Branches,Checkcasts,Calls,InlinedCalls,VirtualCalls})
fi
