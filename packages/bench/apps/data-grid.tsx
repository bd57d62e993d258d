import { DataGrid } from '@mui/x-data-grid';
import { createRoot } from 'react-dom/client';

const columns = [
  { field: 'name', headerName: 'Name', width: 160 },
  { field: 'city', headerName: 'City', width: 160 },
  { field: 'score', headerName: 'Score', type: 'number' as const },
];
const rows = Array.from({ length: 100 }, (_, id) => ({
  id,
  name: `Member ${id}`,
  city: `City ${id % 7}`,
  score: (id * 37) % 101,
}));

createRoot(document.getElementById('root')!).render(
  <div data-testid="members" style={{ height: 500, width: 700 }}>
    <DataGrid rows={rows} columns={columns} checkboxSelection />
  </div>,
);
