create index entries_component on entries (component_id, at, id) where component_id is not null;
create index entries_alarm_actions on entries ((after ->> 'alarm')) where resource = 'action';
