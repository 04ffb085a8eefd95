create index entries_saved_views on entries (resource_id) where resource = 'saved_view';
