function json = encode_value(name, value)
%ENCODE_VALUE The JSON of a value, in which numbers are the hex digits of their bits.
most_numbers = 5e6;
if is_text(value)
    json = jsonencode(char(value));
elseif (iscell(value) || isstring(value)) && (isvector(value) || isempty(value))
    if isstring(value)
        value = cellstr(value);
    end
    elements = cellfun(@(each) encode_value(name, each), value(:).', 'UniformOutput', false);
    json = ['[' strjoin(elements, ',') ']'];
elseif ~isnumeric(value) && ~islogical(value)
    error('swipt:input', '%s must be numbers, a text or a row of cells, but is a %s %s', ...
        name, regexprep(num2str(size(value)), ' +', 'x'), class(value));
elseif numel(value) > most_numbers
    error('swipt:input', '%s has %d numbers, but an array can have %d', name, numel(value), most_numbers);
else
    % swipt's last index changes fastest.
    entries = permute(double(full(value)), ndims(value):-1:1);
    json = ['{"shape":' jsonencode(size(value)) ',"real":' hex_digits(real(entries))];
    if ~isreal(entries)
        json = [json ',"imag":' hex_digits(imag(entries))];
    end
    json = [json '}'];
end
end

function json = hex_digits(numbers)
json = ['"' reshape(num2hex(numbers(:)).', 1, []) '"'];
end
