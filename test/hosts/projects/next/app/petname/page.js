'use client';
import { petname } from 'namemill';

export default function Page() {
  return <output>{`"${petname().for('key')}"`}</output>;
}
