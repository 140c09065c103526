function program = find_program()
%FIND_PROGRAM The launcher in SWIPT_HOME, on the PATH, or in the clone or archive around this file.
home = getenv('SWIPT_HOME');
if isempty(home)
    around = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
    on_path = strsplit(getenv('PATH'), pathsep);
    folders = [on_path(~cellfun('isempty', on_path)), {fullfile(around, 'bin'), around}];
    advice = 'set SWIPT_HOME to its folder, or put it on the PATH';
else
    folders = {fullfile(home, 'bin'), home};
    advice = ['SWIPT_HOME is ' home ', which is no clone or unpacked archive of swipt'];
end
launcher = 'swipt';
if ispc
    launcher = 'swipt.bat';
end
for folder = folders
    program = fullfile(folder{1}, launcher);
    if isfile(program)
        return
    end
end
error('swipt:process', 'cannot find swipt: %s', advice);
end
