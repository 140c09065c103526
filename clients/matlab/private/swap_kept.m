function before = swap_kept(server)
%SWAP_KEPT Keep an idle server, or [] for none, and return what was kept before.
persistent kept
% Scripts begin with clear all, which would lose the process.
mlock;
before = kept;
kept = server;
end
