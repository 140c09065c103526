function reply = exchange(request)
%EXCHANGE Send a line to the one swipt process and return its reply. Without a line, end it.
%   That process ends when its standard input does, so it does not outlive even a killed MATLAB.
protocol = 1;
if nargin == 0
    stop(swap_kept([]));
    return
end
% While a call is under way nothing is kept, so a late reply after Ctrl-C is never taken for the next.
server = swap_kept([]);
is_new = isempty(server) || ~operate('is_open', server) || ~operate('is_alive', server);
if is_new
    stop(server);
    server = operate('start', find_program());
end
guard = onCleanup(@() stop_unless_kept(server));
if is_new && ~isequal(getfield(jsondecode(receive(server)), 'swipt'), protocol)
    error('swipt:process', '%s needs the client that came with it', find_program());
end
operate('write', server, [request newline]);
reply = receive(server);
swap_kept(server);
end

function stop_unless_kept(server)
kept = swap_kept([]);
if isempty(kept)
    stop(server);
end
swap_kept(kept);
end

function stop(server)
if isempty(server)
    return
elseif operate('is_open', server)
    operate('close', server);
end
started = tic;
while operate('is_alive', server)
    if toc(started) > 2
        operate('kill', server);
    end
    pause(0.01);
end
end

function reply = receive(server)
% Returns the next reply, and passes on whatever else is printed, such as news of a build.
pieces = {};
printed = '';
started = tic;
while true
    alive = operate('is_alive', server);
    piece = operate('read', server);
    if isempty(piece) && ~alive
        error('swipt:process', 'swipt ended before it answered%s', printed);
    elseif isempty(piece)
        % Waiting in short steps lets Ctrl-C through.
        pause(min(0.05, 1e-4 + toc(started) / 20));
        continue
    end
    pieces{end + 1} = piece;
    if any(piece == newline)
        lines = strsplit([pieces{:}], newline);
        pieces = lines(end);
        for line = lines(1:end - 1)
            if strncmp(line{1}, '{"swipt":', 9)
                reply = line{1};
                return
            elseif ~isempty(line{1})
                printed = [printed newline line{1}];
                fprintf(2, '%s\n', line{1});
            end
        end
    end
end
end
