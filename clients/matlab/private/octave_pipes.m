function answer = octave_pipes(action, server, text)
%OCTAVE_PIPES See OPERATE. Standard error stays Octave's own.
answer = [];
switch action
    case 'start'
        [answer.requests, answer.replies, answer.pid] = popen2(server, {'serve'});
        answer.names = file_names(answer);
        if ~ispc
            % Another program that Octave starts must not hold the pipe open.
            fcntl(answer.requests, F_SETFD, 1);
        end
    case 'write'
        fwrite(server.requests, text);
        fflush(server.requests);
    case 'read'
        answer = fread(server.replies, Inf, 'char=>char').';
        fclear(server.replies);
    case 'is_alive'
        answer = waitpid(server.pid, WNOHANG) == 0;
    case 'is_open'
        % After fclose('all') their numbers may belong to the user's files.
        answer = isequal(file_names(server), server.names);
    case 'close'
        fclose(server.requests);
        fclose(server.replies);
    case 'kill'
        kill(server.pid, 9);
        waitpid(server.pid);
end
end

function names = file_names(server)
names = {fopen(server.requests), fopen(server.replies)};
end
