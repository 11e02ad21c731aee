/**
 */
package org.marey.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.marey.model.MareyPackage;
import org.marey.model.Series;
import org.marey.model.SeriesException;
import org.marey.model.TrainName;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getFirst <em>First</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getLast <em>Last</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getInterval <em>Interval</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getExceptions <em>Exceptions</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#isStrict <em>Strict</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getTolerance <em>Tolerance</em>}</li>
 *   <li>{@link org.marey.model.impl.SeriesImpl#getTrainNames <em>Train Names</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SeriesImpl extends ServiceImpl implements Series {
	/**
	 * The default value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected static final Integer FIRST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected Integer first = FIRST_EDEFAULT;

	/**
	 * The default value of the '{@link #getLast() <em>Last</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLast()
	 * @generated
	 * @ordered
	 */
	protected static final Integer LAST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLast() <em>Last</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLast()
	 * @generated
	 * @ordered
	 */
	protected Integer last = LAST_EDEFAULT;

	/**
	 * The default value of the '{@link #getInterval() <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterval()
	 * @generated
	 * @ordered
	 */
	protected static final int INTERVAL_EDEFAULT = 3600;

	/**
	 * The cached value of the '{@link #getInterval() <em>Interval</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInterval()
	 * @generated
	 * @ordered
	 */
	protected int interval = INTERVAL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getExceptions() <em>Exceptions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExceptions()
	 * @generated
	 * @ordered
	 */
	protected EList<SeriesException> exceptions;

	/**
	 * The default value of the '{@link #isStrict() <em>Strict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStrict()
	 * @generated
	 * @ordered
	 */
	protected static final boolean STRICT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isStrict() <em>Strict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isStrict()
	 * @generated
	 * @ordered
	 */
	protected boolean strict = STRICT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final int TOLERANCE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTolerance() <em>Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected int tolerance = TOLERANCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTrainNames() <em>Train Names</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTrainNames()
	 * @generated
	 * @ordered
	 */
	protected EList<TrainName> trainNames;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SeriesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return MareyPackage.Literals.SERIES;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getFirst() {
		return first;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirst(Integer newFirst) {
		Integer oldFirst = first;
		first = newFirst;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.SERIES__FIRST, oldFirst, first));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getLast() {
		return last;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLast(Integer newLast) {
		Integer oldLast = last;
		last = newLast;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.SERIES__LAST, oldLast, last));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getInterval() {
		return interval;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInterval(int newInterval) {
		int oldInterval = interval;
		interval = newInterval;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.SERIES__INTERVAL, oldInterval, interval));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SeriesException> getExceptions() {
		if (exceptions == null) {
			exceptions = new EObjectContainmentEList<SeriesException>(SeriesException.class, this, MareyPackage.SERIES__EXCEPTIONS);
		}
		return exceptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isStrict() {
		return strict;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStrict(boolean newStrict) {
		boolean oldStrict = strict;
		strict = newStrict;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.SERIES__STRICT, oldStrict, strict));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTolerance() {
		return tolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTolerance(int newTolerance) {
		int oldTolerance = tolerance;
		tolerance = newTolerance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, MareyPackage.SERIES__TOLERANCE, oldTolerance, tolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<TrainName> getTrainNames() {
		if (trainNames == null) {
			trainNames = new EObjectContainmentEList<TrainName>(TrainName.class, this, MareyPackage.SERIES__TRAIN_NAMES);
		}
		return trainNames;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case MareyPackage.SERIES__EXCEPTIONS:
				return ((InternalEList<?>)getExceptions()).basicRemove(otherEnd, msgs);
			case MareyPackage.SERIES__TRAIN_NAMES:
				return ((InternalEList<?>)getTrainNames()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case MareyPackage.SERIES__FIRST:
				return getFirst();
			case MareyPackage.SERIES__LAST:
				return getLast();
			case MareyPackage.SERIES__INTERVAL:
				return getInterval();
			case MareyPackage.SERIES__EXCEPTIONS:
				return getExceptions();
			case MareyPackage.SERIES__STRICT:
				return isStrict();
			case MareyPackage.SERIES__TOLERANCE:
				return getTolerance();
			case MareyPackage.SERIES__TRAIN_NAMES:
				return getTrainNames();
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
			case MareyPackage.SERIES__FIRST:
				setFirst((Integer)newValue);
				return;
			case MareyPackage.SERIES__LAST:
				setLast((Integer)newValue);
				return;
			case MareyPackage.SERIES__INTERVAL:
				setInterval((Integer)newValue);
				return;
			case MareyPackage.SERIES__EXCEPTIONS:
				getExceptions().clear();
				getExceptions().addAll((Collection<? extends SeriesException>)newValue);
				return;
			case MareyPackage.SERIES__STRICT:
				setStrict((Boolean)newValue);
				return;
			case MareyPackage.SERIES__TOLERANCE:
				setTolerance((Integer)newValue);
				return;
			case MareyPackage.SERIES__TRAIN_NAMES:
				getTrainNames().clear();
				getTrainNames().addAll((Collection<? extends TrainName>)newValue);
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
			case MareyPackage.SERIES__FIRST:
				setFirst(FIRST_EDEFAULT);
				return;
			case MareyPackage.SERIES__LAST:
				setLast(LAST_EDEFAULT);
				return;
			case MareyPackage.SERIES__INTERVAL:
				setInterval(INTERVAL_EDEFAULT);
				return;
			case MareyPackage.SERIES__EXCEPTIONS:
				getExceptions().clear();
				return;
			case MareyPackage.SERIES__STRICT:
				setStrict(STRICT_EDEFAULT);
				return;
			case MareyPackage.SERIES__TOLERANCE:
				setTolerance(TOLERANCE_EDEFAULT);
				return;
			case MareyPackage.SERIES__TRAIN_NAMES:
				getTrainNames().clear();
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
			case MareyPackage.SERIES__FIRST:
				return FIRST_EDEFAULT == null ? first != null : !FIRST_EDEFAULT.equals(first);
			case MareyPackage.SERIES__LAST:
				return LAST_EDEFAULT == null ? last != null : !LAST_EDEFAULT.equals(last);
			case MareyPackage.SERIES__INTERVAL:
				return interval != INTERVAL_EDEFAULT;
			case MareyPackage.SERIES__EXCEPTIONS:
				return exceptions != null && !exceptions.isEmpty();
			case MareyPackage.SERIES__STRICT:
				return strict != STRICT_EDEFAULT;
			case MareyPackage.SERIES__TOLERANCE:
				return tolerance != TOLERANCE_EDEFAULT;
			case MareyPackage.SERIES__TRAIN_NAMES:
				return trainNames != null && !trainNames.isEmpty();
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
		result.append(" (first: ");
		result.append(first);
		result.append(", last: ");
		result.append(last);
		result.append(", interval: ");
		result.append(interval);
		result.append(", strict: ");
		result.append(strict);
		result.append(", tolerance: ");
		result.append(tolerance);
		result.append(')');
		return result.toString();
	}

} //SeriesImpl
