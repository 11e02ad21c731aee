/**
 */
package org.marey.model.impl;

import java.util.List;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.Boarding;
import org.marey.model.MareyPackage;
import org.marey.model.PatternCall;
import org.marey.model.Station;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pattern Call</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getMinRun <em>Min Run</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getMaxRun <em>Max Run</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getMinDwell <em>Min Dwell</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getMaxDwell <em>Max Dwell</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getUseTracks <em>Use Tracks</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getStopWeight <em>Stop Weight</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getStopLoss <em>Stop Loss</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getPickup <em>Pickup</em>}</li>
 *   <li>{@link org.marey.model.impl.PatternCallImpl#getDropOff <em>Drop Off</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PatternCallImpl extends MinimalEObjectImpl.Container implements PatternCall {
	/**
	 * The cached value of the '{@link #getStation() <em>Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStation()
	 * @generated
	 * @ordered
	 */
	protected Station station;

	/**
	 * The default value of the '{@link #getMinRun() <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinRun()
	 * @generated
	 * @ordered
	 */
	protected static final int MIN_RUN_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMinRun() <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinRun()
	 * @generated
	 * @ordered
	 */
	protected int minRun = MIN_RUN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxRun() <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRun()
	 * @generated
	 * @ordered
	 */
	protected static final int MAX_RUN_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMaxRun() <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRun()
	 * @generated
	 * @ordered
	 */
	protected int maxRun = MAX_RUN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinDwell() <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDwell()
	 * @generated
	 * @ordered
	 */
	protected static final int MIN_DWELL_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMinDwell() <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDwell()
	 * @generated
	 * @ordered
	 */
	protected int minDwell = MIN_DWELL_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxDwell() <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDwell()
	 * @generated
	 * @ordered
	 */
	protected static final int MAX_DWELL_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getMaxDwell() <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDwell()
	 * @generated
	 * @ordered
	 */
	protected int maxDwell = MAX_DWELL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getUseTracks() <em>Use Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUseTracks()
	 * @generated
	 * @ordered
	 */
	protected List<Integer> useTracks;

	/**
	 * The default value of the '{@link #getStopWeight() <em>Stop Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopWeight()
	 * @generated
	 * @ordered
	 */
	protected static final int STOP_WEIGHT_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStopWeight() <em>Stop Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopWeight()
	 * @generated
	 * @ordered
	 */
	protected int stopWeight = STOP_WEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStopLoss() <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopLoss()
	 * @generated
	 * @ordered
	 */
	protected static final int STOP_LOSS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStopLoss() <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopLoss()
	 * @generated
	 * @ordered
	 */
	protected int stopLoss = STOP_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPickup() <em>Pickup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickup()
	 * @generated
	 * @ordered
	 */
	protected static final Boarding PICKUP_EDEFAULT = Boarding.YES;

	/**
	 * The cached value of the '{@link #getPickup() <em>Pickup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPickup()
	 * @generated
	 * @ordered
	 */
	protected Boarding pickup = PICKUP_EDEFAULT;

	/**
	 * The default value of the '{@link #getDropOff() <em>Drop Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDropOff()
	 * @generated
	 * @ordered
	 */
	protected static final Boarding DROP_OFF_EDEFAULT = Boarding.YES;

	/**
	 * The cached value of the '{@link #getDropOff() <em>Drop Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDropOff()
	 * @generated
	 * @ordered
	 */
	protected Boarding dropOff = DROP_OFF_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PatternCallImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.PATTERN_CALL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Station getStation() {
		return station;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStation(Station newStation) {
		Station oldStation = station;
		station = newStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__STATION, oldStation, station));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMinRun() {
		return minRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinRun(int newMinRun) {
		int oldMinRun = minRun;
		minRun = newMinRun;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__MIN_RUN, oldMinRun, minRun));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMaxRun() {
		return maxRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxRun(int newMaxRun) {
		int oldMaxRun = maxRun;
		maxRun = newMaxRun;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__MAX_RUN, oldMaxRun, maxRun));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMinDwell() {
		return minDwell;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinDwell(int newMinDwell) {
		int oldMinDwell = minDwell;
		minDwell = newMinDwell;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__MIN_DWELL, oldMinDwell, minDwell));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMaxDwell() {
		return maxDwell;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxDwell(int newMaxDwell) {
		int oldMaxDwell = maxDwell;
		maxDwell = newMaxDwell;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__MAX_DWELL, oldMaxDwell, maxDwell));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<Integer> getUseTracks() {
		return useTracks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUseTracks(List<Integer> newUseTracks) {
		List<Integer> oldUseTracks = useTracks;
		useTracks = newUseTracks;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__USE_TRACKS, oldUseTracks, useTracks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStopWeight() {
		return stopWeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStopWeight(int newStopWeight) {
		int oldStopWeight = stopWeight;
		stopWeight = newStopWeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__STOP_WEIGHT, oldStopWeight, stopWeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStopLoss() {
		return stopLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStopLoss(int newStopLoss) {
		int oldStopLoss = stopLoss;
		stopLoss = newStopLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__STOP_LOSS, oldStopLoss, stopLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Boarding getPickup() {
		return pickup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPickup(Boarding newPickup) {
		Boarding oldPickup = pickup;
		pickup = newPickup == null ? PICKUP_EDEFAULT : newPickup;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__PICKUP, oldPickup, pickup));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Boarding getDropOff() {
		return dropOff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDropOff(Boarding newDropOff) {
		Boarding oldDropOff = dropOff;
		dropOff = newDropOff == null ? DROP_OFF_EDEFAULT : newDropOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.PATTERN_CALL__DROP_OFF, oldDropOff, dropOff));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.PATTERN_CALL__STATION:
				return getStation();
			case MareyPackage.PATTERN_CALL__MIN_RUN:
				return getMinRun();
			case MareyPackage.PATTERN_CALL__MAX_RUN:
				return getMaxRun();
			case MareyPackage.PATTERN_CALL__MIN_DWELL:
				return getMinDwell();
			case MareyPackage.PATTERN_CALL__MAX_DWELL:
				return getMaxDwell();
			case MareyPackage.PATTERN_CALL__USE_TRACKS:
				return getUseTracks();
			case MareyPackage.PATTERN_CALL__STOP_WEIGHT:
				return getStopWeight();
			case MareyPackage.PATTERN_CALL__STOP_LOSS:
				return getStopLoss();
			case MareyPackage.PATTERN_CALL__PICKUP:
				return getPickup();
			case MareyPackage.PATTERN_CALL__DROP_OFF:
				return getDropOff();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case MareyPackage.PATTERN_CALL__STATION:
				setStation((Station)newValue);
				return;
			case MareyPackage.PATTERN_CALL__MIN_RUN:
				setMinRun((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__MAX_RUN:
				setMaxRun((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__MIN_DWELL:
				setMinDwell((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__MAX_DWELL:
				setMaxDwell((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__USE_TRACKS:
				setUseTracks((List<Integer>)newValue);
				return;
			case MareyPackage.PATTERN_CALL__STOP_WEIGHT:
				setStopWeight((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__STOP_LOSS:
				setStopLoss((Integer)newValue);
				return;
			case MareyPackage.PATTERN_CALL__PICKUP:
				setPickup((Boarding)newValue);
				return;
			case MareyPackage.PATTERN_CALL__DROP_OFF:
				setDropOff((Boarding)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case MareyPackage.PATTERN_CALL__STATION:
				setStation((Station)null);
				return;
			case MareyPackage.PATTERN_CALL__MIN_RUN:
				setMinRun(MIN_RUN_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__MAX_RUN:
				setMaxRun(MAX_RUN_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__MIN_DWELL:
				setMinDwell(MIN_DWELL_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__MAX_DWELL:
				setMaxDwell(MAX_DWELL_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__USE_TRACKS:
				setUseTracks((List<Integer>)null);
				return;
			case MareyPackage.PATTERN_CALL__STOP_WEIGHT:
				setStopWeight(STOP_WEIGHT_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__STOP_LOSS:
				setStopLoss(STOP_LOSS_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__PICKUP:
				setPickup(PICKUP_EDEFAULT);
				return;
			case MareyPackage.PATTERN_CALL__DROP_OFF:
				setDropOff(DROP_OFF_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case MareyPackage.PATTERN_CALL__STATION:
				return station != null;
			case MareyPackage.PATTERN_CALL__MIN_RUN:
				return minRun != MIN_RUN_EDEFAULT;
			case MareyPackage.PATTERN_CALL__MAX_RUN:
				return maxRun != MAX_RUN_EDEFAULT;
			case MareyPackage.PATTERN_CALL__MIN_DWELL:
				return minDwell != MIN_DWELL_EDEFAULT;
			case MareyPackage.PATTERN_CALL__MAX_DWELL:
				return maxDwell != MAX_DWELL_EDEFAULT;
			case MareyPackage.PATTERN_CALL__USE_TRACKS:
				return useTracks != null;
			case MareyPackage.PATTERN_CALL__STOP_WEIGHT:
				return stopWeight != STOP_WEIGHT_EDEFAULT;
			case MareyPackage.PATTERN_CALL__STOP_LOSS:
				return stopLoss != STOP_LOSS_EDEFAULT;
			case MareyPackage.PATTERN_CALL__PICKUP:
				return pickup != PICKUP_EDEFAULT;
			case MareyPackage.PATTERN_CALL__DROP_OFF:
				return dropOff != DROP_OFF_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (minRun: ");
		result.append(minRun);
		result.append(", maxRun: ");
		result.append(maxRun);
		result.append(", minDwell: ");
		result.append(minDwell);
		result.append(", maxDwell: ");
		result.append(maxDwell);
		result.append(", useTracks: ");
		result.append(useTracks);
		result.append(", stopWeight: ");
		result.append(stopWeight);
		result.append(", stopLoss: ");
		result.append(stopLoss);
		result.append(", pickup: ");
		result.append(pickup);
		result.append(", dropOff: ");
		result.append(dropOff);
		result.append(')');
		return result.toString();
	}

} //PatternCallImpl
