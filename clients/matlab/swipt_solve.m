function results = swipt_solve(source, varargin)
%SWIPT_SOLVE Run the solves of a swipt file on your own arrays.
%   RESULTS = SWIPT_SOLVE(SOURCE, NAME, VALUE, ...) takes the path of a .swipt file, or its text.
%   Each NAME is a top-level let, and its VALUE a number, an array, a cell array or a text such as
%   '30 dBm'. The name 'using' replaces the strategies of every solve.
%
%   RESULTS is a struct array with an element for each solve and strategy, and the fields of
%   swipt run --format json. A vector is a column, and a missing figure is NaN.
%
%       results = swipt_solve('beams.swipt', 'h', channels, 'target', 4);
%       results(1).status, results(1).objective_value, results(1).variables.w
%
%   The error swipt:input says that the file or a value is wrong, and swipt:process that swipt was
%   not found or ended during the call. One swipt process is kept between calls.
%
%   See also SWIPT_CLOSE.

if nargin == 0 || mod(numel(varargin), 2) ~= 0
    error('swipt:input', 'write swipt_solve(SOURCE, NAME, VALUE, ...), with a value for each name');
end
request = ['{"matlab":true,"source":' quoted(source, 'the source') ',"folder":' jsonencode(pwd)];
lets = {};
for k = 1:2:numel(varargin)
    name = quoted(varargin{k}, sprintf('argument %d', k + 1));
    if strcmp(name, '"using"')
        request = [request ',"using":' quoted(varargin{k + 1}, 'using')];
    else
        lets{end + 1} = [name ':' encode_value(name, varargin{k + 1})];
    end
end
reply = jsondecode(exchange([request ',"lets":{' strjoin(lets, ',') '}}']));
if isfield(reply, 'error') && reply.error.input
    error('swipt:input', '%s', reply.error.message);
elseif isfield(reply, 'error')
    error('swipt:failure', '%s', reply.error.message);
end
for k = 1:numel(reply.warnings)
    warning('swipt:warning', '%s', reply.warnings{k});
end
results = decode_results(reply.results);
end

function json = quoted(text, purpose)
if ~is_text(text)
    error('swipt:input', '%s must be one text', purpose);
end
json = jsonencode(char(text));
end
