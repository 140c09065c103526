function swipt_close()
%SWIPT_CLOSE End swipt's process, which otherwise ends with MATLAB or Octave.
%   The next call of SWIPT_SOLVE starts another.
%
%   See also SWIPT_SOLVE.
exchange();
end
