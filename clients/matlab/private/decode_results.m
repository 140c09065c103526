function results = decode_results(decoded)
%DECODE_RESULTS One struct array of the results that jsondecode has read.
figures = {'objective_value', 'bound', 'total_power', 'rate', 'harvest', 'rho', 'tau', 'bandwidth'};
decoded = as_cells(decoded);
results = struct();
for k = 1:numel(decoded)
    for name = fieldnames(decoded{k}).'
        value = decoded{k}.(name{1});
        switch name{1}
            case {'variables', 'reports', 'prices'}
                value = structfun(@decode_array, value, 'UniformOutput', false);
            case {'notes', 'contradictions', 'conflict'}
                value = as_cells(value);
            case figures
                if isempty(value)
                    value = NaN;
                end
        end
        results(k).(name{1}) = value;
    end
end
end

function value = decode_array(members)
if isfield(members, 'elements')
    value = cellfun(@decode_array, as_cells(members.elements), 'UniformOutput', false);
    return
end
value = numbers(members.real);
if isfield(members, 'imag')
    value = complex(value, numbers(members.imag));
elseif isfield(members, 'logical')
    value = logical(value);
end
if numel(members.shape) > 1
    value = permute(reshape(value, flipud(members.shape).'), numel(members.shape):-1:1);
end
end

function column = numbers(digits)
column = zeros(0, 1);
if ~isempty(digits)
    column = hex2num(reshape(digits, 16, []).');
end
end

function cells = as_cells(list)
% jsondecode gives cells only for a list whose elements differ.
cells = list;
if ~iscell(list)
    cells = num2cell(list);
end
end
