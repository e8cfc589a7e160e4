import { pcSave } from 'menu-machines/pc-save';

export const saveFormat = pcSave({ startRoomSceneIndex: 3 });
