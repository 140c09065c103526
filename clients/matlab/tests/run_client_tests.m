function run_client_tests()
%RUN_CLIENT_TESTS Test the client in Octave, with the client's folder on the path.
%   The optima are closed forms. Linux shows the processes.
warning('error', 'swipt:warning');
for test = {@water_filling, @complex_beam, @arrays_return_bit_for_bit, @axes_follow_the_file, ...
        @text_stays_text, @several_results, @greek_names_are_spelt_out, ...
        @errors_are_located, @warnings_are_passed_on, ...
        @one_process_serves_all, @clear_and_fclose_do_no_harm, @dead_process, @missing_program, ...
        @another_protocol}
    disp(func2str(test{1}));
    test{1}();
end
swipt_close();
assert(isempty(servers()));
end

function text = reporting(default)
text = sprintf('let x = %s\nmodel m {\n minimize 0\n report given = x\n}\nsolve m', default);
end

function value = returned(default, given)
results = swipt_solve(reporting(default), 'x', given);
value = results.reports.given;
end

function failure = failure_of(varargin)
failure = [];
try
    swipt_solve(varargin{:});
catch failure
end
assert(~isempty(failure), 'the call did not fail');
end

function pids = servers()
[~, listing] = system(sprintf('pgrep -P %d -f "[M]ain serve"', getpid()));
pids = sscanf(listing, '%d');
end

function water_filling()
text = ['let g = [1]; let budget = 1; model filling { var p[i in 1..length(g)] in 0..inf; ' ...
    'maximize sum(log2(1 + g * p)); require total: sum(p) <= budget }; solve filling'];
result = swipt_solve(text, 'g', [4 1 0.1], 'budget', 2);
level = (2 + 1/4 + 1) / 2;
assert(result.status, 'optimal');
assert(result.objective_value, log2(4 * level) + log2(level), -1e-6);
assert(result.variables.p, [level - 1/4; level - 1; 0], 1e-3);
assert(result.prices.total, 1 / (log(2) * level), -1e-4);
end

function complex_beam()
text = ['let h = [1, 1i]; model beam { var w[n in 1..length(h)] complex; minimize norm(w)^2; ' ...
    'require real(h @ w) >= 1 }; solve beam'];
h = [1+2i, -0.5i, 3];
result = swipt_solve(text, 'h', h);
assert(result.variables.w, h' / norm(h)^2, 1e-4);
end

function arrays_return_bit_for_bit()
randn('state', 1);
cube = randn(2, 3, 4) .* 10 .^ (40 * randn(2, 3, 4)) + 1i * randn(2, 3, 4);
assert(returned('0', cube), cube);
assert(returned('0', [Inf; -Inf; realmin / 4]), [Inf; -Inf; realmin / 4]);
large = randn(300, 200);
assert(returned('0', large), large);
assert(returned('0', int8([1 2; 3 4])), [1 2; 3 4]);
assert(returned('0', sparse([true false; true true])), [1 0; 1 1]);
assert(returned('0', {1, [2 3], [4 5; 6 7]}), {1; [2; 3]; [4 5; 6 7]});
assert(returned('0', []), zeros(0, 1));
end

function axes_follow_the_file()
text = @(default, entry) sprintf('let x = %s\nmodel m { minimize 0; report e = %s }\nsolve m', default, entry);
entry = @(default, written, given) getfield(swipt_solve(text(default, written), 'x', given), 'reports', 'e');
assert(entry('[1, 2]', 'x[3]', [5 6 7]), 7);
assert(entry('[1, 2]', 'x[3]', [5; 6; 7]), 7);
assert(entry('[1, 2]', 'x[1]', 5), 5);
assert(entry('rayleigh(rx = 2, tx = 2)', 'x[1, 3]', [5 6 7]), 7);
assert(entry('0.1 * rayleigh(rx = 2, tx = 2)', 'x[3, 1]', [5; 6; 7]), 7);
assert(entry('[[[1]]]', 'x[2, 1, 1]', [5 6; 7 8]), 7);
assert(entry('[[[1]]]', 'x[2, 1, 2]', {[5 6], [7 8]}), 8);
end

function text_stays_text()
folder = [tempname() ' it''s $HOME; %d é'];
mkdir(folder);
remove = onCleanup(@() remove_folder(folder));
name = 'a"; solve b #$(x).csv';
dlmwrite(fullfile(folder, name), [3 4]);
file = fopen(fullfile(folder, 'm.swipt'), 'w');
fprintf(file, 'let name = "none.csv"\nmodel m { minimize 0; report size = norm(file(name)) }\nsolve m');
fclose(file);
result = swipt_solve(fullfile(folder, 'm.swipt'), 'name', name);
assert(result.reports.size, 5, 1e-15);
assert(returned('1 W', '20 dBm'), 0.1, 1e-15);
end

function remove_folder(folder)
confirm_recursive_rmdir(false, 'local');
rmdir(folder, 's');
end

function several_results()
text = ['problem link { channel = eigenvalues([4, 1]); require rate >= 1; require harvest >= 2 }; ' ...
    'model none { var x in 0..1; minimize x; require far: x >= 2 }; solve link using exact, gea; solve none'];
results = swipt_solve(text);
assert({results.strategy}, {'exact', 'gea', 'convex'});
assert([results.objective_value], [1.5, 1.5, NaN], 1e-9);
assert(results(1).variables.information, [false; true]);
assert(results(3).conflict, {'far'});
results = swipt_solve(reporting('1'), 'using', 'convex, local');
assert({results.strategy}, {'convex', 'local'});
end

function greek_names_are_spelt_out()
result = swipt_solve('model m { var ρ in 1..2; var τ in 3..4; minimize ρ + τ }; solve m');
assert([result.variables.rho, result.variables.tau], [1 3], 1e-5);
end

function errors_are_located()
failure = failure_of(sprintf('model m {\n  minimize y %% 2\n}\nsolve m'));
assert(failure.identifier, 'swipt:input');
assert(~isempty(strfind(failure.message, ':2:14: error:')), failure.message);
assert(~isempty(strfind(failure.message, 'minimize y % 2')), failure.message);
assert(~isempty(strfind(failure_of(reporting('0'), 'x', [1 2; NaN 4]).message, 'NaN at [2, 1]')));
assert(~isempty(strfind(failure_of(reporting('0'), 'x', struct()).message, 'but is a 1x1 struct')));
assert(~isempty(strfind(failure_of(reporting('0'), 'x', 1, 'x', 2).message, 'twice')));
assert(~isempty(strfind(failure_of(reporting('0'), 'x', sparse(1e4, 1e4)).message, '5000000')));
assert(failure_of(reporting('0'), 'x').identifier, 'swipt:input');
assert(failure_of(reporting('0'), 1, 2).identifier, 'swipt:input');
end

function warnings_are_passed_on()
assert(failure_of('model m { var x in 0..1 }; solve m').identifier, 'swipt:warning');
end

function one_process_serves_all()
before = servers();
returned('0', 1);
assert(numel(before), 1);
assert(servers(), before);
end

function clear_and_fclose_do_no_harm()
before = servers();
evalin('base', 'clear all');
assert(returned('0', 1), 1);
assert(servers(), before);
fclose('all');
names = {tempname(), tempname(), tempname(), tempname()};
files = cellfun(@(name) fopen(name, 'w'), names);
assert(returned('0', 2), 2);
assert(arrayfun(@ftell, files), [0 0 0 0]);
assert(arrayfun(@fclose, files), [0 0 0 0]);
cellfun(@delete, names);
end

function dead_process()
% It is killed a second into a solve of many.
system(sprintf('sleep 1; kill -9 %d', servers()), false, 'async');
slow = ['problem p { channel = rayleigh(rx = 24, tx = 24); peak_power = 1; require rate >= 20; ' ...
    'require harvest >= 90 }; solve p using enumerate, enumerate, enumerate, enumerate, enumerate'];
assert(failure_of(slow).identifier, 'swipt:process');
assert(returned('0', 3), 3);
end

function missing_program()
swipt_close();
home = getenv('SWIPT_HOME');
restore = onCleanup(@() setenv('SWIPT_HOME', home));
setenv('SWIPT_HOME', tempname());
assert(~isempty(strfind(failure_of(reporting('0')).message, 'SWIPT_HOME is')));
end

function another_protocol()
swipt_close();
home = getenv('SWIPT_HOME');
restore = onCleanup(@() setenv('SWIPT_HOME', home));
folder = tempname();
mkdir(folder);
launcher = fullfile(folder, 'swipt');
file = fopen(launcher, 'w');
fprintf(file, '#!/bin/sh\necho ''{"swipt":2}''\ncat >/dev/null\n');
fclose(file);
system(['chmod +x ' launcher]);
setenv('SWIPT_HOME', folder);
assert(~isempty(strfind(failure_of(reporting('0')).message, 'needs the client')));
delete(launcher);
rmdir(folder);
end
