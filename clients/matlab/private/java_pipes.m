function answer = java_pipes(action, server, text)
%JAVA_PIPES See OPERATE. It is written with javaObject, so that Octave can test it.
answer = [];
switch action
    case 'start'
        answer = start(server);
    case 'write'
        server.requests.write(text);
        server.requests.flush();
    case 'read'
        if server.replies.ready()
            answer = [char(server.replies.readLine()) newline];
        end
    case 'is_alive'
        answer = server.process.isAlive();
    case 'is_open'
        answer = true;
    case 'close'
        server.requests.close();
    case 'kill'
        server.process.destroyForcibly();
end
end

function server = start(program)
if ~usejava('jvm')
    error('swipt:process', 'swipt_solve needs Java for its pipes, so start MATLAB without -nojvm');
end
command = javaObject('java.util.ArrayList');
command.add(program);
command.add('serve');
builder = javaObject('java.lang.ProcessBuilder', command);
builder.redirectErrorStream(true);
try
    server.process = builder.start();
catch cause
    error('swipt:process', 'cannot start %s: %s', program, cause.message);
end
% A PrintWriter throws nothing at a dead process, which reading then finds.
server.requests = javaObject('java.io.PrintWriter', ...
    javaObject('java.io.OutputStreamWriter', server.process.getOutputStream(), 'UTF-8'));
server.replies = javaObject('java.io.BufferedReader', ...
    javaObject('java.io.InputStreamReader', server.process.getInputStream(), 'UTF-8'));
end
