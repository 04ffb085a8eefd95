create index series_drift on series (lane) where key = 'drift';
