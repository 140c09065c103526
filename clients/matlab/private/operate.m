function answer = operate(action, server, text)
%OPERATE Act on a process of swipt serve, with no shell between.
%   Octave has pipes of its own, and MATLAB has Java's. A server is plain data, as clear all breaks
%   function handles and objects in Octave.
%
%   'start'     takes the program's path for SERVER, and returns a server
%   'write'     sends TEXT
%   'read'      returns what has come so far, without waiting
%   'is_alive'  whether the process runs
%   'is_open'   whether its pipes are still ours
%   'close'     closes them, at which the process ends
%   'kill'      ends it by force
if nargin < 3
    text = '';
end
if exist('OCTAVE_VERSION', 'builtin')
    answer = octave_pipes(action, server, text);
else
    answer = java_pipes(action, server, text);
end
end
