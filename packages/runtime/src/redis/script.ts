// The Lua side of `ShardStore` (shared/store.ts). memory/shard.ts is its twin. KEYS[1] is the shard's `version` key:
// it takes the call to the right node of a cluster, and the other keys share its prefix and so its hash tag.
import { COUNTER_GRACE_MS, LEASE_MS, WAITING } from '../shared/store.ts';

/** A stream's id "MS-N" as the one number MS * this + N. */
export const POSITIONS_PER_MS = 1024;

export const COMMIT = `
local prefix, call = string.sub(KEYS[1], 1, -8), redis.call
local member, version, commits, pressure, takes, writes, notes, appends, reads, extras, outgoing =
  unpack(cmsgpack.unpack(ARGV[1]))
local counter, lease = prefix .. 'commits:' .. member, prefix .. 'lease:' .. member
extras = extras ~= '' and cjson.decode(extras) or nil
local change = extras and extras.change

-- Every check comes before the first write, since Redis undoes nothing.
local stored = call('MGET', KEYS[1], counter)
if commits >= 0 and tonumber(stored[2]) ~= commits then return {'rolled_back'} end
if (stored[1] or '') ~= version then return {'stale', call('GET', prefix .. 'directory')} end
for _, take in ipairs(takes) do
  local ids, count = take[2], #take[2] / 8
  local entries = call('LRANGE', prefix .. take[1], 0, count - 1)
  if #entries < count then return {'rolled_back'} end
  for i = 1, count do
    if string.sub(entries[i], 1, 8) ~= string.sub(ids, 8 * i - 7, 8 * i) then return {'rolled_back'} end
  end
end
for _, id in ipairs(change and change.evicted or {}) do
  if call('EXISTS', prefix .. 'lease:' .. id) == 1 then return {'alive'} end
end

local findings = {}
if commits >= 0 then
  call('INCR', counter)
else
  findings.commits = tonumber(stored[2]) or -1
  call('SET', counter, stored[2] or '0')
end
call('SET', lease, pressure, 'PX', '${LEASE_MS}')
for _, take in ipairs(takes) do call('LTRIM', prefix .. take[1], #take[2] / 8, '-1') end
for _, command in ipairs(writes) do call(unpack(command)) end

for _, note in ipairs(notes) do
  local keep, maxAge, push = note[1], note[2], note[3]
  local key, count = push[2], #push - 2
  local length = call(unpack(push))
  call('PEXPIRE', key, maxAge)
  if length % 64 < count then
    call('LTRIM', key, -keep, '-1')
    local oldest = struct.unpack('<d', push[#push]) - maxAge
    while struct.unpack('<d', call('LINDEX', key, '63') or push[#push]) < oldest do call('LTRIM', key, '64', '-1') end
  end
end

local function append(list, entry)
  call('RPUSH', prefix .. list, entry)
  if string.sub(list, 1, ${WAITING.length}) ~= '${WAITING}' then return call('HINCRBY', prefix .. 'tails', list, '1') end
  call('SADD', prefix .. 'waiting', list)
  return 0
end

local positions, marks = {}, {}
for i, item in ipairs(appends) do
  local origin, position = item[3], item[4]
  if origin and not marks[origin] then marks[origin] = tonumber(call('HGET', prefix .. 'imported', origin)) or 0 end
  if origin and tonumber(position) <= marks[origin] then
    positions[i] = 0
  else
    positions[i] = append(item[1], item[2])
    if origin then call('HSET', prefix .. 'imported', origin, position) end
  end
end

local outbox = {}
if extras then
  local function varint(text, at)
    local value, scale = 0, 1
    repeat
      local octet = string.byte(text, at)
      value, scale, at = value + octet % 128 * scale, scale * 128, at + 1
    until octet < 128
    return value, at
  end

  -- Calls visit(frame, lane, target, offset of what follows the target) for each frame of an entry.
  local function walk(entry, visit)
    local at = 17
    while at <= #entry do
      local length, body = varint(entry, at)
      local size, name = varint(entry, body + 1)
      local frame, target = string.sub(entry, at, body + length - 1), string.sub(entry, name, name + size - 1)
      visit(frame, string.byte(entry, body), target, name + size)
      at = body + length
    end
  end

  local function resort(source)
    local entries = call('LRANGE', prefix .. source, '0', '-1')
    call('DEL', prefix .. source)
    call('HDEL', prefix .. 'tails', source)
    call('SREM', prefix .. 'waiting', source)
    for _, entry in ipairs(entries) do
      local parts = {}
      walk(entry, function(frame, lane, target)
        local inboxes = change.routes[target]
        local list = inboxes and inboxes[lane % #inboxes + 1] or '${WAITING}' .. target
        parts[list] = parts[list] or {string.sub(entry, 1, 16)}
        table.insert(parts[list], frame)
      end)
      for list, frames in pairs(parts) do append(list, table.concat(frames)) end
    end
  end

  -- Only emissions expire, and only their targets have a slash.
  local function sweep(list)
    while string.find(list, '/', 1, true) do
      local entry, count, latest = call('LINDEX', prefix .. list, '0'), 0, 0
      if not entry then break end
      walk(entry, function(_, _, _, at) count, latest = count + 1, math.max(latest, (struct.unpack('<d', entry, at))) end)
      if latest > findings.time then break end
      call('LPOP', prefix .. list)
      findings.expired = findings.expired + count
    end
    local length = call('LLEN', prefix .. list)
    if length > 0 then findings.waiting[list] = length else call('SREM', prefix .. 'waiting', list) end
  end

  if extras.announced then call('HSET', prefix .. 'announced', member, extras.announced) end
  if extras.reserveIds then findings.idBlock = call('INCR', prefix .. 'ids') end
  if change then
    call('MSET', KEYS[1], change.version, prefix .. 'directory', change.directory)
    for _, source in ipairs(change.resort) do resort(source) end
    for _, id in ipairs(change.evicted) do
      call('PEXPIRE', prefix .. 'commits:' .. id, '${COUNTER_GRACE_MS}')
      call('HDEL', prefix .. 'announced', id)
    end
    if change.leaves then
      call('DEL', counter, lease)
      call('HDEL', prefix .. 'announced', member)
    end
  end
  if extras.survey then
    local time = call('TIME')
    findings.time, findings.leases = time[1] * 1000 + math.floor(time[2] / 1000), {}
    for _, id in ipairs(extras.survey) do findings.leases[id] = tonumber(call('GET', prefix .. 'lease:' .. id)) end
  end
  if extras.sweep then
    findings.expired, findings.waiting = 0, {}
    for _, list in ipairs(call('SMEMBERS', prefix .. 'waiting')) do sweep(list) end
  end
  if extras.outbox then
    local key = prefix .. 'outbox'
    if outgoing ~= '' then call('XADD', key, '*', 'entry', outgoing) end
    call('XTRIM', key, 'MINID', extras.outbox)
    for _, item in ipairs(call('XRANGE', key, '-', '+', 'COUNT', '128')) do
      table.insert(outbox, {item[1], item[2][2]})
    end
  end
end

local found = {}
for i, read in ipairs(reads) do
  local key, skip = prefix .. read[1], read[2]
  local length = call('LLEN', key)
  found[i] = length > skip and read[3] > 0 and call('LRANGE', key, skip, skip + read[3] - 1) or {}
  table.insert(found[i], length)
end
return {0, positions, found, outbox, extras and cjson.encode(findings) or false}
`;

/** Runs a list of commands in one round trip. A list of fields comes back as JSON, which is far quicker to parse. */
export const MANY = `
local replies = {}
for i, command in ipairs(cmsgpack.unpack(ARGV[1])) do
  replies[i] = redis.call(unpack(command))
  if command[1] == 'HKEYS' then replies[i] = #replies[i] > 0 and cjson.encode(replies[i]) or '[]' end
end
return replies
`;
