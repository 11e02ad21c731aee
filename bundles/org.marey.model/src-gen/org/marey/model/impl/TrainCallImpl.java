/**
 */
package org.marey.model.impl;

import java.util.List;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.marey.model.MareyPackage;
import org.marey.model.Station;
import org.marey.model.TrainCall;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Train Call</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getEarliestDeparture <em>Earliest Departure</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getLatestDeparture <em>Latest Departure</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getPinnedDeparture <em>Pinned Departure</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getMinRun <em>Min Run</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getMaxRun <em>Max Run</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getMinDwell <em>Min Dwell</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getMaxDwell <em>Max Dwell</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getVisit <em>Visit</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getUseTracks <em>Use Tracks</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getStopWeight <em>Stop Weight</em>}</li>
 *   <li>{@link org.marey.model.impl.TrainCallImpl#getStopLoss <em>Stop Loss</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TrainCallImpl extends MinimalEObjectImpl.Container implements TrainCall {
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
	 * The default value of the '{@link #getEarliestDeparture() <em>Earliest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarliestDeparture()
	 * @generated
	 * @ordered
	 */
	protected static final Integer EARLIEST_DEPARTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEarliestDeparture() <em>Earliest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarliestDeparture()
	 * @generated
	 * @ordered
	 */
	protected Integer earliestDeparture = EARLIEST_DEPARTURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLatestDeparture() <em>Latest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatestDeparture()
	 * @generated
	 * @ordered
	 */
	protected static final Integer LATEST_DEPARTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLatestDeparture() <em>Latest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatestDeparture()
	 * @generated
	 * @ordered
	 */
	protected Integer latestDeparture = LATEST_DEPARTURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPinnedDeparture() <em>Pinned Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPinnedDeparture()
	 * @generated
	 * @ordered
	 */
	protected static final Integer PINNED_DEPARTURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPinnedDeparture() <em>Pinned Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPinnedDeparture()
	 * @generated
	 * @ordered
	 */
	protected Integer pinnedDeparture = PINNED_DEPARTURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinRun() <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinRun()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MIN_RUN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinRun() <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinRun()
	 * @generated
	 * @ordered
	 */
	protected Integer minRun = MIN_RUN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxRun() <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRun()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MAX_RUN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxRun() <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxRun()
	 * @generated
	 * @ordered
	 */
	protected Integer maxRun = MAX_RUN_EDEFAULT;

	/**
	 * The default value of the '{@link #getMinDwell() <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDwell()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MIN_DWELL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMinDwell() <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMinDwell()
	 * @generated
	 * @ordered
	 */
	protected Integer minDwell = MIN_DWELL_EDEFAULT;

	/**
	 * The default value of the '{@link #getMaxDwell() <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDwell()
	 * @generated
	 * @ordered
	 */
	protected static final Integer MAX_DWELL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMaxDwell() <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMaxDwell()
	 * @generated
	 * @ordered
	 */
	protected Integer maxDwell = MAX_DWELL_EDEFAULT;

	/**
	 * The default value of the '{@link #getVisit() <em>Visit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVisit()
	 * @generated
	 * @ordered
	 */
	protected static final int VISIT_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getVisit() <em>Visit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVisit()
	 * @generated
	 * @ordered
	 */
	protected int visit = VISIT_EDEFAULT;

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
	protected static final Integer STOP_WEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStopWeight() <em>Stop Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopWeight()
	 * @generated
	 * @ordered
	 */
	protected Integer stopWeight = STOP_WEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStopLoss() <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Integer STOP_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStopLoss() <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStopLoss()
	 * @generated
	 * @ordered
	 */
	protected Integer stopLoss = STOP_LOSS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrainCallImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.TRAIN_CALL;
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
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__STATION, oldStation, station));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getEarliestDeparture() {
		return earliestDeparture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEarliestDeparture(Integer newEarliestDeparture) {
		Integer oldEarliestDeparture = earliestDeparture;
		earliestDeparture = newEarliestDeparture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__EARLIEST_DEPARTURE, oldEarliestDeparture, earliestDeparture));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getLatestDeparture() {
		return latestDeparture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLatestDeparture(Integer newLatestDeparture) {
		Integer oldLatestDeparture = latestDeparture;
		latestDeparture = newLatestDeparture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__LATEST_DEPARTURE, oldLatestDeparture, latestDeparture));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getPinnedDeparture() {
		return pinnedDeparture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPinnedDeparture(Integer newPinnedDeparture) {
		Integer oldPinnedDeparture = pinnedDeparture;
		pinnedDeparture = newPinnedDeparture;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__PINNED_DEPARTURE, oldPinnedDeparture, pinnedDeparture));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMinRun() {
		return minRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinRun(Integer newMinRun) {
		Integer oldMinRun = minRun;
		minRun = newMinRun;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__MIN_RUN, oldMinRun, minRun));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMaxRun() {
		return maxRun;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxRun(Integer newMaxRun) {
		Integer oldMaxRun = maxRun;
		maxRun = newMaxRun;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__MAX_RUN, oldMaxRun, maxRun));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMinDwell() {
		return minDwell;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMinDwell(Integer newMinDwell) {
		Integer oldMinDwell = minDwell;
		minDwell = newMinDwell;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__MIN_DWELL, oldMinDwell, minDwell));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getMaxDwell() {
		return maxDwell;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMaxDwell(Integer newMaxDwell) {
		Integer oldMaxDwell = maxDwell;
		maxDwell = newMaxDwell;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__MAX_DWELL, oldMaxDwell, maxDwell));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getVisit() {
		return visit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVisit(int newVisit) {
		int oldVisit = visit;
		visit = newVisit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__VISIT, oldVisit, visit));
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
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__USE_TRACKS, oldUseTracks, useTracks));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getStopWeight() {
		return stopWeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStopWeight(Integer newStopWeight) {
		Integer oldStopWeight = stopWeight;
		stopWeight = newStopWeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__STOP_WEIGHT, oldStopWeight, stopWeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getStopLoss() {
		return stopLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStopLoss(Integer newStopLoss) {
		Integer oldStopLoss = stopLoss;
		stopLoss = newStopLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.TRAIN_CALL__STOP_LOSS, oldStopLoss, stopLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.TRAIN_CALL__STATION:
				return getStation();
			case MareyPackage.TRAIN_CALL__EARLIEST_DEPARTURE:
				return getEarliestDeparture();
			case MareyPackage.TRAIN_CALL__LATEST_DEPARTURE:
				return getLatestDeparture();
			case MareyPackage.TRAIN_CALL__PINNED_DEPARTURE:
				return getPinnedDeparture();
			case MareyPackage.TRAIN_CALL__MIN_RUN:
				return getMinRun();
			case MareyPackage.TRAIN_CALL__MAX_RUN:
				return getMaxRun();
			case MareyPackage.TRAIN_CALL__MIN_DWELL:
				return getMinDwell();
			case MareyPackage.TRAIN_CALL__MAX_DWELL:
				return getMaxDwell();
			case MareyPackage.TRAIN_CALL__VISIT:
				return getVisit();
			case MareyPackage.TRAIN_CALL__USE_TRACKS:
				return getUseTracks();
			case MareyPackage.TRAIN_CALL__STOP_WEIGHT:
				return getStopWeight();
			case MareyPackage.TRAIN_CALL__STOP_LOSS:
				return getStopLoss();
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
			case MareyPackage.TRAIN_CALL__STATION:
				setStation((Station)newValue);
				return;
			case MareyPackage.TRAIN_CALL__EARLIEST_DEPARTURE:
				setEarliestDeparture((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__LATEST_DEPARTURE:
				setLatestDeparture((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__PINNED_DEPARTURE:
				setPinnedDeparture((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__MIN_RUN:
				setMinRun((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__MAX_RUN:
				setMaxRun((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__MIN_DWELL:
				setMinDwell((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__MAX_DWELL:
				setMaxDwell((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__VISIT:
				setVisit((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__USE_TRACKS:
				setUseTracks((List<Integer>)newValue);
				return;
			case MareyPackage.TRAIN_CALL__STOP_WEIGHT:
				setStopWeight((Integer)newValue);
				return;
			case MareyPackage.TRAIN_CALL__STOP_LOSS:
				setStopLoss((Integer)newValue);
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
			case MareyPackage.TRAIN_CALL__STATION:
				setStation((Station)null);
				return;
			case MareyPackage.TRAIN_CALL__EARLIEST_DEPARTURE:
				setEarliestDeparture(EARLIEST_DEPARTURE_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__LATEST_DEPARTURE:
				setLatestDeparture(LATEST_DEPARTURE_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__PINNED_DEPARTURE:
				setPinnedDeparture(PINNED_DEPARTURE_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__MIN_RUN:
				setMinRun(MIN_RUN_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__MAX_RUN:
				setMaxRun(MAX_RUN_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__MIN_DWELL:
				setMinDwell(MIN_DWELL_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__MAX_DWELL:
				setMaxDwell(MAX_DWELL_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__VISIT:
				setVisit(VISIT_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__USE_TRACKS:
				setUseTracks((List<Integer>)null);
				return;
			case MareyPackage.TRAIN_CALL__STOP_WEIGHT:
				setStopWeight(STOP_WEIGHT_EDEFAULT);
				return;
			case MareyPackage.TRAIN_CALL__STOP_LOSS:
				setStopLoss(STOP_LOSS_EDEFAULT);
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
			case MareyPackage.TRAIN_CALL__STATION:
				return station != null;
			case MareyPackage.TRAIN_CALL__EARLIEST_DEPARTURE:
				return EARLIEST_DEPARTURE_EDEFAULT == null ? earliestDeparture != null : !EARLIEST_DEPARTURE_EDEFAULT.equals(earliestDeparture);
			case MareyPackage.TRAIN_CALL__LATEST_DEPARTURE:
				return LATEST_DEPARTURE_EDEFAULT == null ? latestDeparture != null : !LATEST_DEPARTURE_EDEFAULT.equals(latestDeparture);
			case MareyPackage.TRAIN_CALL__PINNED_DEPARTURE:
				return PINNED_DEPARTURE_EDEFAULT == null ? pinnedDeparture != null : !PINNED_DEPARTURE_EDEFAULT.equals(pinnedDeparture);
			case MareyPackage.TRAIN_CALL__MIN_RUN:
				return MIN_RUN_EDEFAULT == null ? minRun != null : !MIN_RUN_EDEFAULT.equals(minRun);
			case MareyPackage.TRAIN_CALL__MAX_RUN:
				return MAX_RUN_EDEFAULT == null ? maxRun != null : !MAX_RUN_EDEFAULT.equals(maxRun);
			case MareyPackage.TRAIN_CALL__MIN_DWELL:
				return MIN_DWELL_EDEFAULT == null ? minDwell != null : !MIN_DWELL_EDEFAULT.equals(minDwell);
			case MareyPackage.TRAIN_CALL__MAX_DWELL:
				return MAX_DWELL_EDEFAULT == null ? maxDwell != null : !MAX_DWELL_EDEFAULT.equals(maxDwell);
			case MareyPackage.TRAIN_CALL__VISIT:
				return visit != VISIT_EDEFAULT;
			case MareyPackage.TRAIN_CALL__USE_TRACKS:
				return useTracks != null;
			case MareyPackage.TRAIN_CALL__STOP_WEIGHT:
				return STOP_WEIGHT_EDEFAULT == null ? stopWeight != null : !STOP_WEIGHT_EDEFAULT.equals(stopWeight);
			case MareyPackage.TRAIN_CALL__STOP_LOSS:
				return STOP_LOSS_EDEFAULT == null ? stopLoss != null : !STOP_LOSS_EDEFAULT.equals(stopLoss);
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
		result.append(" (earliestDeparture: ");
		result.append(earliestDeparture);
		result.append(", latestDeparture: ");
		result.append(latestDeparture);
		result.append(", pinnedDeparture: ");
		result.append(pinnedDeparture);
		result.append(", minRun: ");
		result.append(minRun);
		result.append(", maxRun: ");
		result.append(maxRun);
		result.append(", minDwell: ");
		result.append(minDwell);
		result.append(", maxDwell: ");
		result.append(maxDwell);
		result.append(", visit: ");
		result.append(visit);
		result.append(", useTracks: ");
		result.append(useTracks);
		result.append(", stopWeight: ");
		result.append(stopWeight);
		result.append(", stopLoss: ");
		result.append(stopLoss);
		result.append(')');
		return result.toString();
	}

} //TrainCallImpl
